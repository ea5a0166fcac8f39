; certifier.code, feed: The next block, of any size, keeps the invariant, and its first contained edge is named.
; Generated from the code by `make specs`. Every check must answer unsat.
(set-logic UFLIA)

; One path through the code.
(push 1)
(declare-fun len_outside_0 () Int)
(declare-fun outside_1 (Int) Bool)
(declare-fun len_offsets_2 () Int)
(declare-fun offsets_3 (Int) Int)
(declare-fun len_members_4 () Int)
(declare-fun members_5 (Int) Int)
(declare-fun start_6 (Int) Int)
(declare-fun end_7 (Int) Int)
(declare-fun hitting_set_8 () Bool)
(declare-fun ranked_9 () Bool)
(declare-fun inside_10 (Int) Bool)
(declare-fun blocks_11 (Int Int) Bool)
(declare-fun labelled_none_12 () Int)
(declare-fun first_13 () Int)
(declare-fun fed_14 () Int)
(declare-fun block_15 () Int)
(declare-fun unblocked_16 (Int) Bool)
(declare-fun found_17 () Bool)
(declare-fun first_18 () Int)
(declare-fun lone_19 (Int) Int)
(declare-fun len_20 () Int)
(declare-fun found_21 (Int) Int)
(declare-fun place_22 (Int) Int)
(declare-fun winner_23 (Int) Int)
(declare-fun written_24 (Int) Bool)
; an array fits in memory
(define-fun fact_0 () Bool (and (>= len_outside_0 0) (< len_outside_0 4611686018427387904)))
; an array fits in memory
(define-fun fact_1 () Bool (and (>= len_offsets_2 0) (< len_offsets_2 4611686018427387904)))
; an array fits in memory
(define-fun fact_2 () Bool (and (>= len_members_4 0) (< len_members_4 4611686018427387904)))
; start and end
(define-fun fact_3 () Bool (forall ((e Int)) (! (=> (and (>= e 0) (< e (- len_offsets_2 1))) (and (= (start_6 e) (offsets_3 e)) (= (end_7 e) (offsets_3 (+ e 1))))) :pattern ((start_6 e)) :pattern ((end_7 e)))))
; the edges are well formed
(define-fun fact_4 () Bool (and (>= (- len_offsets_2 1) 0) (= (offsets_3 0) 0) (= (offsets_3 (- len_offsets_2 1)) len_members_4)))
; the edges are well formed
(define-fun fact_5 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_offsets_2)) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 i1)) (<= (offsets_3 i2) (offsets_3 i1)))))))
; the edges are well formed
(define-fun fact_6 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_members_4)) (and (>= (members_5 i1) 0) (< (members_5 i1) len_outside_0)))))
; the branch taken
(define-fun fact_7 () Bool (not ranked_9))
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_10 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_9 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_11 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)))))))))))))
; the block is the next edges
(define-fun fact_10 () Bool (and (>= fed_14 0) (>= block_15 0) (<= (+ fed_14 block_15) (- len_offsets_2 1))))
; the branch taken
(define-fun fact_11 () Bool (not found_17))
; invariant
(define-fun fact_12 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 fed_14)) (not (inside_10 i1)))))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_16 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 fed_14)) (blocks_11 i2 i1)))))))))
; invariant
(define-fun fact_15 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 fed_14)) (blocks_11 i2 i1))))) (unblocked_16 i1)))))
; proved above: a block has the whole of each edge
(define-fun fact_16 () Bool (and (>= (+ (offsets_3 fed_14) 0) 0) (<= (+ (offsets_3 fed_14) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14))) len_members_4)))
; proved above: a block has the whole of each edge
(define-fun fact_17 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (and (>= (- (start_6 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14)) 0) (<= (- (end_7 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14)) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14)))))))
; proved of its values
(define-fun fact_18 () Bool (= (- (+ block_15 1) 1) (- (+ block_15 1) 1)))
; proved of its values
(define-fun fact_19 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (or (= (lone_19 (+ fed_14 (- i1 fed_14))) (- 1)) (= (lone_19 (+ fed_14 (- i1 fed_14))) (- 2)) (and (>= (lone_19 (+ fed_14 (- i1 fed_14))) 0) (< (lone_19 (+ fed_14 (- i1 fed_14))) len_outside_0))))))
; proved of SEVERAL
(define-fun fact_20 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (=> (= (lone_19 (+ fed_14 (- i1 fed_14))) (- 2)) (exists ((i2 Int)) (and (and (>= (- i2 (offsets_3 fed_14)) 0) (< (- i2 (offsets_3 fed_14)) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14)))) (and (<= (- (start_6 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14)) (- i2 (offsets_3 fed_14))) (< (- i2 (offsets_3 fed_14)) (- (end_7 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14))) (and (outside_1 (members_5 (+ (offsets_3 fed_14) (- i2 (offsets_3 fed_14))))) (exists ((i3 Int)) (and (and (>= (- i3 (offsets_3 fed_14)) 0) (< (- i3 (offsets_3 fed_14)) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14)))) (and (<= (- (start_6 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14)) (- i3 (offsets_3 fed_14))) (< (- i3 (offsets_3 fed_14)) (- (end_7 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14))) (and (outside_1 (members_5 (+ (offsets_3 fed_14) (- i3 (offsets_3 fed_14))))) (distinct (members_5 (+ (offsets_3 fed_14) (- i2 (offsets_3 fed_14)))) (members_5 (+ (offsets_3 fed_14) (- i3 (offsets_3 fed_14)))))))))))))))))
; proved of lone_outsiders
(define-fun fact_21 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (=> (= (lone_19 (+ fed_14 (- i1 fed_14))) (- 1)) (not (exists ((i2 Int)) (and (and (>= (- i2 (offsets_3 fed_14)) 0) (< (- i2 (offsets_3 fed_14)) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14)))) (and (<= (- (start_6 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14)) (- i2 (offsets_3 fed_14))) (< (- i2 (offsets_3 fed_14)) (- (end_7 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14))) (outside_1 (members_5 (+ (offsets_3 fed_14) (- i2 (offsets_3 fed_14)))))))))))))
; proved of lone_outsiders
(define-fun fact_22 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (=> (>= (lone_19 (+ fed_14 (- i1 fed_14))) 0) (and (outside_1 (lone_19 (+ fed_14 (- i1 fed_14)))) (exists ((i2 Int)) (and (and (>= (- i2 (offsets_3 fed_14)) 0) (< (- i2 (offsets_3 fed_14)) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14)))) (and (<= (- (start_6 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14)) (- i2 (offsets_3 fed_14))) (< (- i2 (offsets_3 fed_14)) (- (end_7 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14))) (= (members_5 (+ (offsets_3 fed_14) (- i2 (offsets_3 fed_14)))) (lone_19 (+ fed_14 (- i1 fed_14))))))) (not (exists ((i2 Int)) (and (and (>= (- i2 (offsets_3 fed_14)) 0) (< (- i2 (offsets_3 fed_14)) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14)))) (and (<= (- (start_6 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14)) (- i2 (offsets_3 fed_14))) (< (- i2 (offsets_3 fed_14)) (- (end_7 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14))) (and (outside_1 (members_5 (+ (offsets_3 fed_14) (- i2 (offsets_3 fed_14))))) (distinct (members_5 (+ (offsets_3 fed_14) (- i2 (offsets_3 fed_14)))) (lone_19 (+ fed_14 (- i1 fed_14))))))))))))))
; proved above: an edge with several outsiders is not inside, and blocks none
(define-fun fact_23 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (=> (< (lone_19 (+ fed_14 (- i1 fed_14))) (- 1)) (not (inside_10 (+ fed_14 (- i1 fed_14))))))))
; proved above: an edge with several outsiders is not inside, and blocks none
(define-fun fact_24 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (=> (< (lone_19 (+ fed_14 (- i1 fed_14))) (- 1)) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (not (blocks_11 (+ fed_14 (- i1 fed_14)) i2))))))))
; proved above: the edges with no outsider are those inside the set
(define-fun fact_25 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (= (= (lone_19 (+ fed_14 (- i1 fed_14))) (- 1)) (inside_10 (+ fed_14 (- i1 fed_14)))))))
; proved above: an edge blocks its lone outsider
(define-fun fact_26 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (=> (= (lone_19 (+ fed_14 (- i1 fed_14))) i2) (blocks_11 (+ fed_14 (- i1 fed_14)) i2)))))))
; proved above: an edge blocks its lone outsider
(define-fun fact_27 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (=> (blocks_11 (+ fed_14 (- i1 fed_14)) i2) (= (lone_19 (+ fed_14 (- i1 fed_14))) i2)))))))
; contract of nonzero
(define-fun fact_28 () Bool (and (>= len_20 0) (<= len_20 (- (+ block_15 1) 1))))
; contract of nonzero
(define-fun fact_29 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_20)) (and (and (>= (- (found_21 i1) fed_14) 0) (< (- (found_21 i1) fed_14) (- (+ block_15 1) 1))) (<= 0 (lone_19 (+ fed_14 (- (found_21 i1) fed_14))))))))
; contract of nonzero
(define-fun fact_30 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_20)) (= (place_22 (+ fed_14 (- (found_21 i1) fed_14))) i1))))
; contract of nonzero
(define-fun fact_31 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (=> (<= 0 (lone_19 (+ fed_14 (- i1 fed_14)))) (and (and (>= (place_22 (+ fed_14 (- i1 fed_14))) 0) (< (place_22 (+ fed_14 (- i1 fed_14))) len_20)) (= (- (found_21 (place_22 (+ fed_14 (- i1 fed_14)))) fed_14) (- i1 fed_14)))))))
; contract of assignment
(define-fun fact_32 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_20)) (and (and (>= (winner_23 (lone_19 (+ fed_14 (- (found_21 i1) fed_14)))) 0) (< (winner_23 (lone_19 (+ fed_14 (- (found_21 i1) fed_14)))) len_20)) (= (lone_19 (+ fed_14 (- (found_21 (winner_23 (lone_19 (+ fed_14 (- (found_21 i1) fed_14))))) fed_14))) (lone_19 (+ fed_14 (- (found_21 i1) fed_14))))))))
; contract of assignment
(define-fun fact_33 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (= (written_24 i1) (ite (and (and (>= (winner_23 i1) 0) (< (winner_23 i1) len_20)) (= (lone_19 (+ fed_14 (- (found_21 (winner_23 i1)) fed_14))) i1)) false (unblocked_16 i1))))))
; the branch taken
(define-fun fact_34 () Bool (not (exists ((i1 Int)) (and (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (= (- 1) (lone_19 (+ fed_14 (- i1 fed_14))))))))
; goal: a block is well formed
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15))
(assert (not (and (>= (- (+ block_15 1) 1) 0) (= (- (offsets_3 (+ fed_14 0)) (offsets_3 fed_14)) 0) (= (- (offsets_3 (+ fed_14 (- (+ block_15 1) 1))) (offsets_3 fed_14)) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14))))))
(check-sat)
(pop 1)
; goal: a block is well formed
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (+ block_15 1))) (forall ((i2 Int)) (=> (and (>= (- i2 fed_14) 0) (< (- i2 fed_14) (- i1 fed_14))) (<= (- (offsets_3 (+ fed_14 (- i2 fed_14))) (offsets_3 fed_14)) (- (offsets_3 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14)))))))))
(check-sat)
(pop 1)
; goal: a block is well formed
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 (offsets_3 fed_14)) 0) (< (- i1 (offsets_3 fed_14)) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14)))) (and (>= (members_5 (+ (offsets_3 fed_14) (- i1 (offsets_3 fed_14)))) 0) (< (members_5 (+ (offsets_3 fed_14) (- i1 (offsets_3 fed_14)))) len_outside_0))))))
(check-sat)
(pop 1)
; goal: a block has the whole of each edge
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15))
(assert (not (and (>= (+ (offsets_3 fed_14) 0) 0) (<= (+ (offsets_3 fed_14) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14))) len_members_4))))
(check-sat)
(pop 1)
; goal: a block has the whole of each edge
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (and (>= (- (start_6 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14)) 0) (<= (- (end_7 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14)) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14))))))))
(check-sat)
(pop 1)
; goal: an edge with several outsiders is not inside, and blocks none
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_7 fact_8 fact_9 fact_10 fact_11 fact_16 fact_17 fact_18 fact_19 fact_20 fact_21 fact_22))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (=> (< (lone_19 (+ fed_14 (- i1 fed_14))) (- 1)) (not (inside_10 (+ fed_14 (- i1 fed_14)))))))))
(check-sat)
(pop 1)
; goal: an edge with several outsiders is not inside, and blocks none
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_7 fact_8 fact_9 fact_10 fact_11 fact_16 fact_17 fact_18 fact_19 fact_20 fact_21 fact_22))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (=> (< (lone_19 (+ fed_14 (- i1 fed_14))) (- 1)) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (not (blocks_11 (+ fed_14 (- i1 fed_14)) i2)))))))))
(check-sat)
(pop 1)
; goal: the edges with no outsider are those inside the set
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_7 fact_8 fact_9 fact_10 fact_11 fact_16 fact_17 fact_18 fact_19 fact_21 fact_22 fact_23 fact_24))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (= (= (lone_19 (+ fed_14 (- i1 fed_14))) (- 1)) (inside_10 (+ fed_14 (- i1 fed_14))))))))
(check-sat)
(pop 1)
; goal: an edge blocks its lone outsider
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_7 fact_8 fact_9 fact_10 fact_11 fact_16 fact_17 fact_18 fact_19 fact_21 fact_22 fact_23 fact_24 fact_25))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (=> (= (lone_19 (+ fed_14 (- i1 fed_14))) i2) (blocks_11 (+ fed_14 (- i1 fed_14)) i2))))))))
(check-sat)
(pop 1)
; goal: an edge blocks its lone outsider
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_7 fact_8 fact_9 fact_10 fact_11 fact_16 fact_17 fact_18 fact_19 fact_21 fact_22 fact_23 fact_24 fact_25))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (=> (blocks_11 (+ fed_14 (- i1 fed_14)) i2) (= (lone_19 (+ fed_14 (- i1 fed_14))) i2))))))))
(check-sat)
(pop 1)
; goal: every index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28 fact_29 fact_30 fact_31))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_20)) (and (>= (- (found_21 i1) fed_14) 0) (< (- (found_21 i1) fed_14) (- (+ block_15 1) 1)))))))
(check-sat)
(pop 1)
; goal: every index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28 fact_29 fact_30 fact_31))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_20)) (and (>= (lone_19 (+ fed_14 (- (found_21 i1) fed_14))) 0) (< (lone_19 (+ fed_14 (- (found_21 i1) fed_14))) len_outside_0))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (+ fed_14 (- (+ block_15 1) 1)))) (not (inside_10 i1))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (written_24 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (+ fed_14 (- (+ block_15 1) 1)))) (blocks_11 i2 i1))))))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (+ fed_14 (- (+ block_15 1) 1)))) (blocks_11 i2 i1))))) (written_24 i1))))))
(check-sat)
(pop 1)
(pop 1)

; One path through the code.
(push 1)
(declare-fun len_outside_0 () Int)
(declare-fun outside_1 (Int) Bool)
(declare-fun len_offsets_2 () Int)
(declare-fun offsets_3 (Int) Int)
(declare-fun len_members_4 () Int)
(declare-fun members_5 (Int) Int)
(declare-fun start_6 (Int) Int)
(declare-fun end_7 (Int) Int)
(declare-fun hitting_set_8 () Bool)
(declare-fun ranked_9 () Bool)
(declare-fun inside_10 (Int) Bool)
(declare-fun blocks_11 (Int Int) Bool)
(declare-fun labelled_none_12 () Int)
(declare-fun first_13 () Int)
(declare-fun fed_14 () Int)
(declare-fun block_15 () Int)
(declare-fun unblocked_16 (Int) Bool)
(declare-fun found_17 () Bool)
(declare-fun first_18 () Int)
(declare-fun lone_19 (Int) Int)
(declare-fun len_20 () Int)
(declare-fun found_21 (Int) Int)
(declare-fun place_22 (Int) Int)
(declare-fun winner_23 (Int) Int)
(declare-fun written_24 (Int) Bool)
(declare-fun argmax_25 () Int)
(declare-fun len_26 () Int)
; an array fits in memory
(define-fun fact_0 () Bool (and (>= len_outside_0 0) (< len_outside_0 4611686018427387904)))
; an array fits in memory
(define-fun fact_1 () Bool (and (>= len_offsets_2 0) (< len_offsets_2 4611686018427387904)))
; an array fits in memory
(define-fun fact_2 () Bool (and (>= len_members_4 0) (< len_members_4 4611686018427387904)))
; start and end
(define-fun fact_3 () Bool (forall ((e Int)) (! (=> (and (>= e 0) (< e (- len_offsets_2 1))) (and (= (start_6 e) (offsets_3 e)) (= (end_7 e) (offsets_3 (+ e 1))))) :pattern ((start_6 e)) :pattern ((end_7 e)))))
; the edges are well formed
(define-fun fact_4 () Bool (and (>= (- len_offsets_2 1) 0) (= (offsets_3 0) 0) (= (offsets_3 (- len_offsets_2 1)) len_members_4)))
; the edges are well formed
(define-fun fact_5 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_offsets_2)) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 i1)) (<= (offsets_3 i2) (offsets_3 i1)))))))
; the edges are well formed
(define-fun fact_6 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_members_4)) (and (>= (members_5 i1) 0) (< (members_5 i1) len_outside_0)))))
; the branch taken
(define-fun fact_7 () Bool (not ranked_9))
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_10 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_9 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_11 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)))))))))))))
; the block is the next edges
(define-fun fact_10 () Bool (and (>= fed_14 0) (>= block_15 0) (<= (+ fed_14 block_15) (- len_offsets_2 1))))
; the branch taken
(define-fun fact_11 () Bool (not found_17))
; invariant
(define-fun fact_12 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 fed_14)) (not (inside_10 i1)))))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_16 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 fed_14)) (blocks_11 i2 i1)))))))))
; invariant
(define-fun fact_15 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 fed_14)) (blocks_11 i2 i1))))) (unblocked_16 i1)))))
; proved above: a block has the whole of each edge
(define-fun fact_16 () Bool (and (>= (+ (offsets_3 fed_14) 0) 0) (<= (+ (offsets_3 fed_14) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14))) len_members_4)))
; proved above: a block has the whole of each edge
(define-fun fact_17 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (and (>= (- (start_6 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14)) 0) (<= (- (end_7 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14)) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14)))))))
; proved of its values
(define-fun fact_18 () Bool (= (- (+ block_15 1) 1) (- (+ block_15 1) 1)))
; proved of its values
(define-fun fact_19 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (or (= (lone_19 (+ fed_14 (- i1 fed_14))) (- 1)) (= (lone_19 (+ fed_14 (- i1 fed_14))) (- 2)) (and (>= (lone_19 (+ fed_14 (- i1 fed_14))) 0) (< (lone_19 (+ fed_14 (- i1 fed_14))) len_outside_0))))))
; proved of SEVERAL
(define-fun fact_20 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (=> (= (lone_19 (+ fed_14 (- i1 fed_14))) (- 2)) (exists ((i2 Int)) (and (and (>= (- i2 (offsets_3 fed_14)) 0) (< (- i2 (offsets_3 fed_14)) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14)))) (and (<= (- (start_6 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14)) (- i2 (offsets_3 fed_14))) (< (- i2 (offsets_3 fed_14)) (- (end_7 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14))) (and (outside_1 (members_5 (+ (offsets_3 fed_14) (- i2 (offsets_3 fed_14))))) (exists ((i3 Int)) (and (and (>= (- i3 (offsets_3 fed_14)) 0) (< (- i3 (offsets_3 fed_14)) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14)))) (and (<= (- (start_6 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14)) (- i3 (offsets_3 fed_14))) (< (- i3 (offsets_3 fed_14)) (- (end_7 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14))) (and (outside_1 (members_5 (+ (offsets_3 fed_14) (- i3 (offsets_3 fed_14))))) (distinct (members_5 (+ (offsets_3 fed_14) (- i2 (offsets_3 fed_14)))) (members_5 (+ (offsets_3 fed_14) (- i3 (offsets_3 fed_14)))))))))))))))))
; proved of lone_outsiders
(define-fun fact_21 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (=> (= (lone_19 (+ fed_14 (- i1 fed_14))) (- 1)) (not (exists ((i2 Int)) (and (and (>= (- i2 (offsets_3 fed_14)) 0) (< (- i2 (offsets_3 fed_14)) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14)))) (and (<= (- (start_6 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14)) (- i2 (offsets_3 fed_14))) (< (- i2 (offsets_3 fed_14)) (- (end_7 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14))) (outside_1 (members_5 (+ (offsets_3 fed_14) (- i2 (offsets_3 fed_14)))))))))))))
; proved of lone_outsiders
(define-fun fact_22 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (=> (>= (lone_19 (+ fed_14 (- i1 fed_14))) 0) (and (outside_1 (lone_19 (+ fed_14 (- i1 fed_14)))) (exists ((i2 Int)) (and (and (>= (- i2 (offsets_3 fed_14)) 0) (< (- i2 (offsets_3 fed_14)) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14)))) (and (<= (- (start_6 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14)) (- i2 (offsets_3 fed_14))) (< (- i2 (offsets_3 fed_14)) (- (end_7 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14))) (= (members_5 (+ (offsets_3 fed_14) (- i2 (offsets_3 fed_14)))) (lone_19 (+ fed_14 (- i1 fed_14))))))) (not (exists ((i2 Int)) (and (and (>= (- i2 (offsets_3 fed_14)) 0) (< (- i2 (offsets_3 fed_14)) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14)))) (and (<= (- (start_6 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14)) (- i2 (offsets_3 fed_14))) (< (- i2 (offsets_3 fed_14)) (- (end_7 (+ fed_14 (- i1 fed_14))) (offsets_3 fed_14))) (and (outside_1 (members_5 (+ (offsets_3 fed_14) (- i2 (offsets_3 fed_14))))) (distinct (members_5 (+ (offsets_3 fed_14) (- i2 (offsets_3 fed_14)))) (lone_19 (+ fed_14 (- i1 fed_14))))))))))))))
; proved above: an edge with several outsiders is not inside, and blocks none
(define-fun fact_23 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (=> (< (lone_19 (+ fed_14 (- i1 fed_14))) (- 1)) (not (inside_10 (+ fed_14 (- i1 fed_14))))))))
; proved above: an edge with several outsiders is not inside, and blocks none
(define-fun fact_24 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (=> (< (lone_19 (+ fed_14 (- i1 fed_14))) (- 1)) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (not (blocks_11 (+ fed_14 (- i1 fed_14)) i2))))))))
; proved above: the edges with no outsider are those inside the set
(define-fun fact_25 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (= (= (lone_19 (+ fed_14 (- i1 fed_14))) (- 1)) (inside_10 (+ fed_14 (- i1 fed_14)))))))
; proved above: an edge blocks its lone outsider
(define-fun fact_26 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (=> (= (lone_19 (+ fed_14 (- i1 fed_14))) i2) (blocks_11 (+ fed_14 (- i1 fed_14)) i2)))))))
; proved above: an edge blocks its lone outsider
(define-fun fact_27 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (=> (blocks_11 (+ fed_14 (- i1 fed_14)) i2) (= (lone_19 (+ fed_14 (- i1 fed_14))) i2)))))))
; contract of nonzero
(define-fun fact_28 () Bool (and (>= len_20 0) (<= len_20 (- (+ block_15 1) 1))))
; contract of nonzero
(define-fun fact_29 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_20)) (and (and (>= (- (found_21 i1) fed_14) 0) (< (- (found_21 i1) fed_14) (- (+ block_15 1) 1))) (<= 0 (lone_19 (+ fed_14 (- (found_21 i1) fed_14))))))))
; contract of nonzero
(define-fun fact_30 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_20)) (= (place_22 (+ fed_14 (- (found_21 i1) fed_14))) i1))))
; contract of nonzero
(define-fun fact_31 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (=> (<= 0 (lone_19 (+ fed_14 (- i1 fed_14)))) (and (and (>= (place_22 (+ fed_14 (- i1 fed_14))) 0) (< (place_22 (+ fed_14 (- i1 fed_14))) len_20)) (= (- (found_21 (place_22 (+ fed_14 (- i1 fed_14)))) fed_14) (- i1 fed_14)))))))
; contract of assignment
(define-fun fact_32 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_20)) (and (and (>= (winner_23 (lone_19 (+ fed_14 (- (found_21 i1) fed_14)))) 0) (< (winner_23 (lone_19 (+ fed_14 (- (found_21 i1) fed_14)))) len_20)) (= (lone_19 (+ fed_14 (- (found_21 (winner_23 (lone_19 (+ fed_14 (- (found_21 i1) fed_14))))) fed_14))) (lone_19 (+ fed_14 (- (found_21 i1) fed_14))))))))
; contract of assignment
(define-fun fact_33 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (= (written_24 i1) (ite (and (and (>= (winner_23 i1) 0) (< (winner_23 i1) len_20)) (= (lone_19 (+ fed_14 (- (found_21 (winner_23 i1)) fed_14))) i1)) false (unblocked_16 i1))))))
; the branch taken
(define-fun fact_34 () Bool (exists ((i1 Int)) (and (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) (- (+ block_15 1) 1))) (= (- 1) (lone_19 (+ fed_14 (- i1 fed_14)))))))
; contract of argmax
(define-fun fact_35 () Bool (and (>= argmax_25 0) (< argmax_25 (- (+ block_15 1) 1))))
; contract of argmax
(define-fun fact_36 () Bool (= (- 1) (lone_19 (+ fed_14 argmax_25))))
; contract of argmax
(define-fun fact_37 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_14) 0) (< (- i1 fed_14) argmax_25)) (not (= (- 1) (lone_19 (+ fed_14 (- i1 fed_14))))))))
; contract of a slice
(define-fun fact_38 () Bool (= len_26 (- (ite (< (- (offsets_3 (+ fed_14 (+ argmax_25 1))) (offsets_3 fed_14)) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14))) (- (offsets_3 (+ fed_14 (+ argmax_25 1))) (offsets_3 fed_14)) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14))) (- (offsets_3 (+ fed_14 argmax_25)) (offsets_3 fed_14)))))
; goal: an index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34 fact_35 fact_36 fact_37))
(assert (not (and (>= argmax_25 0) (< argmax_25 (+ block_15 1)))))
(check-sat)
(pop 1)
; goal: a sum fits in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34 fact_35 fact_36 fact_37))
(assert (not (and (>= (+ argmax_25 1) (- 9223372036854775808)) (< (+ argmax_25 1) 9223372036854775808))))
(check-sat)
(pop 1)
; goal: an index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34 fact_35 fact_36 fact_37))
(assert (not (and (>= (+ argmax_25 1) 0) (< (+ argmax_25 1) (+ block_15 1)))))
(check-sat)
(pop 1)
; goal: a slice is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34 fact_35 fact_36 fact_37))
(assert (not (and (>= (- (offsets_3 (+ fed_14 argmax_25)) (offsets_3 fed_14)) 0) (<= (- (offsets_3 (+ fed_14 argmax_25)) (offsets_3 fed_14)) (- (offsets_3 (+ fed_14 (+ argmax_25 1))) (offsets_3 fed_14))) (<= (- (offsets_3 (+ fed_14 argmax_25)) (offsets_3 fed_14)) (- (offsets_3 (+ fed_14 block_15)) (offsets_3 fed_14))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34 fact_35 fact_36 fact_37 fact_38))
(assert (not (and (and (>= (+ fed_14 argmax_25) 0) (< (+ fed_14 argmax_25) (+ fed_14 (- (+ block_15 1) 1)))) (inside_10 (+ fed_14 argmax_25)))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34 fact_35 fact_36 fact_37 fact_38))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (+ fed_14 argmax_25))) (not (inside_10 i1))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34 fact_35 fact_36 fact_37 fact_38))
(assert (not (= len_26 (- (end_7 (+ fed_14 argmax_25)) (start_6 (+ fed_14 argmax_25))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34 fact_35 fact_36 fact_37 fact_38))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 (+ (offsets_3 fed_14) (- (offsets_3 (+ fed_14 argmax_25)) (offsets_3 fed_14)))) 0) (< (- i1 (+ (offsets_3 fed_14) (- (offsets_3 (+ fed_14 argmax_25)) (offsets_3 fed_14)))) len_26)) (= (members_5 (+ (offsets_3 fed_14) (+ (- (offsets_3 (+ fed_14 argmax_25)) (offsets_3 fed_14)) (- i1 (+ (offsets_3 fed_14) (- (offsets_3 (+ fed_14 argmax_25)) (offsets_3 fed_14))))))) (members_5 (+ (start_6 (+ fed_14 argmax_25)) (- i1 (+ (offsets_3 fed_14) (- (offsets_3 (+ fed_14 argmax_25)) (offsets_3 fed_14)))))))))))
(check-sat)
(pop 1)
(pop 1)

; One path through the code.
(push 1)
(declare-fun len_outside_0 () Int)
(declare-fun outside_1 (Int) Bool)
(declare-fun len_offsets_2 () Int)
(declare-fun offsets_3 (Int) Int)
(declare-fun len_members_4 () Int)
(declare-fun members_5 (Int) Int)
(declare-fun start_6 (Int) Int)
(declare-fun end_7 (Int) Int)
(declare-fun hitting_set_8 () Bool)
(declare-fun ranked_9 () Bool)
(declare-fun inside_10 (Int) Bool)
(declare-fun blocks_11 (Int Int) Bool)
(declare-fun labelled_none_12 () Int)
(declare-fun first_13 () Int)
(declare-fun fed_14 () Int)
(declare-fun block_15 () Int)
(declare-fun unblocked_16 (Int) Bool)
(declare-fun found_17 () Bool)
(declare-fun len_contained_18 () Int)
(declare-fun contained_19 (Int) Int)
(declare-fun first_20 () Int)
; an array fits in memory
(define-fun fact_0 () Bool (and (>= len_outside_0 0) (< len_outside_0 4611686018427387904)))
; an array fits in memory
(define-fun fact_1 () Bool (and (>= len_offsets_2 0) (< len_offsets_2 4611686018427387904)))
; an array fits in memory
(define-fun fact_2 () Bool (and (>= len_members_4 0) (< len_members_4 4611686018427387904)))
; start and end
(define-fun fact_3 () Bool (forall ((e Int)) (! (=> (and (>= e 0) (< e (- len_offsets_2 1))) (and (= (start_6 e) (offsets_3 e)) (= (end_7 e) (offsets_3 (+ e 1))))) :pattern ((start_6 e)) :pattern ((end_7 e)))))
; the edges are well formed
(define-fun fact_4 () Bool (and (>= (- len_offsets_2 1) 0) (= (offsets_3 0) 0) (= (offsets_3 (- len_offsets_2 1)) len_members_4)))
; the edges are well formed
(define-fun fact_5 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_offsets_2)) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 i1)) (<= (offsets_3 i2) (offsets_3 i1)))))))
; the edges are well formed
(define-fun fact_6 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_members_4)) (and (>= (members_5 i1) 0) (< (members_5 i1) len_outside_0)))))
; the branch taken
(define-fun fact_7 () Bool (not ranked_9))
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_10 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_9 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_11 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)))))))))))))
; the block is the next edges
(define-fun fact_10 () Bool (and (>= fed_14 0) (>= block_15 0) (<= (+ fed_14 block_15) (- len_offsets_2 1))))
; the branch taken
(define-fun fact_11 () Bool found_17)
; an array fits in memory
(define-fun fact_12 () Bool (and (>= len_contained_18 0) (< len_contained_18 4611686018427387904)))
; invariant
(define-fun fact_13 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_14 () Bool (and (and (>= first_20 0) (< first_20 fed_14)) (inside_10 first_20)))
; invariant
(define-fun fact_15 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 first_20)) (not (inside_10 i1)))))
; invariant
(define-fun fact_16 () Bool (= len_contained_18 (- (end_7 first_20) (start_6 first_20))))
; invariant
(define-fun fact_17 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_18)) (= (contained_19 i1) (members_5 (+ (start_6 first_20) i1))))))
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17))
(assert (not (and (and (>= first_20 0) (< first_20 (+ fed_14 (- (+ block_15 1) 1)))) (inside_10 first_20))))
(check-sat)
(pop 1)
(pop 1)

; One path through the code.
(push 1)
(declare-fun len_outside_0 () Int)
(declare-fun outside_1 (Int) Bool)
(declare-fun len_offsets_2 () Int)
(declare-fun offsets_3 (Int) Int)
(declare-fun len_members_4 () Int)
(declare-fun members_5 (Int) Int)
(declare-fun start_6 (Int) Int)
(declare-fun end_7 (Int) Int)
(declare-fun hitting_set_8 () Bool)
(declare-fun ranked_9 () Bool)
(declare-fun rank_10 (Int) Int)
(declare-fun inside_11 (Int) Bool)
(declare-fun blocks_12 (Int Int) Bool)
(declare-fun labelled_none_13 () Int)
(declare-fun first_14 () Int)
(declare-fun fed_15 () Int)
(declare-fun block_16 () Int)
(declare-fun unblocked_17 (Int) Bool)
(declare-fun found_18 () Bool)
(declare-fun first_19 () Int)
(declare-fun lone_20 (Int) Int)
(declare-fun outranked_21 (Int) Bool)
(declare-fun len_22 () Int)
(declare-fun found_23 (Int) Int)
(declare-fun place_24 (Int) Int)
(declare-fun winner_25 (Int) Int)
(declare-fun written_26 (Int) Bool)
; an array fits in memory
(define-fun fact_0 () Bool (and (>= len_outside_0 0) (< len_outside_0 4611686018427387904)))
; an array fits in memory
(define-fun fact_1 () Bool (and (>= len_offsets_2 0) (< len_offsets_2 4611686018427387904)))
; an array fits in memory
(define-fun fact_2 () Bool (and (>= len_members_4 0) (< len_members_4 4611686018427387904)))
; start and end
(define-fun fact_3 () Bool (forall ((e Int)) (! (=> (and (>= e 0) (< e (- len_offsets_2 1))) (and (= (start_6 e) (offsets_3 e)) (= (end_7 e) (offsets_3 (+ e 1))))) :pattern ((start_6 e)) :pattern ((end_7 e)))))
; the edges are well formed
(define-fun fact_4 () Bool (and (>= (- len_offsets_2 1) 0) (= (offsets_3 0) 0) (= (offsets_3 (- len_offsets_2 1)) len_members_4)))
; the edges are well formed
(define-fun fact_5 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_offsets_2)) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 i1)) (<= (offsets_3 i2) (offsets_3 i1)))))))
; the edges are well formed
(define-fun fact_6 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_members_4)) (and (>= (members_5 i1) 0) (< (members_5 i1) len_outside_0)))))
; the branch taken
(define-fun fact_7 () Bool ranked_9)
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_11 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_9 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_12 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (or (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)) (> (rank_10 (members_5 i3)) (rank_10 i2))))))))))))))
; the block is the next edges
(define-fun fact_10 () Bool (and (>= fed_15 0) (>= block_16 0) (<= (+ fed_15 block_16) (- len_offsets_2 1))))
; the branch taken
(define-fun fact_11 () Bool (not found_18))
; invariant
(define-fun fact_12 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 fed_15)) (not (inside_11 i1)))))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_17 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 fed_15)) (blocks_12 i2 i1)))))))))
; invariant
(define-fun fact_15 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 fed_15)) (blocks_12 i2 i1))))) (unblocked_17 i1)))))
; proved above: a block has the whole of each edge
(define-fun fact_16 () Bool (and (>= (+ (offsets_3 fed_15) 0) 0) (<= (+ (offsets_3 fed_15) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15))) len_members_4)))
; proved above: a block has the whole of each edge
(define-fun fact_17 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (and (>= (- (start_6 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)) 0) (<= (- (end_7 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15)))))))
; proved of its values
(define-fun fact_18 () Bool (= (- (+ block_16 1) 1) (- (+ block_16 1) 1)))
; proved of its values
(define-fun fact_19 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (or (= (lone_20 (+ fed_15 (- i1 fed_15))) (- 1)) (= (lone_20 (+ fed_15 (- i1 fed_15))) (- 2)) (and (>= (lone_20 (+ fed_15 (- i1 fed_15))) 0) (< (lone_20 (+ fed_15 (- i1 fed_15))) len_outside_0))))))
; proved of SEVERAL
(define-fun fact_20 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (=> (= (lone_20 (+ fed_15 (- i1 fed_15))) (- 2)) (exists ((i2 Int)) (and (and (>= (- i2 (offsets_3 fed_15)) 0) (< (- i2 (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15)))) (and (<= (- (start_6 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)) (- i2 (offsets_3 fed_15))) (< (- i2 (offsets_3 fed_15)) (- (end_7 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15))) (and (outside_1 (members_5 (+ (offsets_3 fed_15) (- i2 (offsets_3 fed_15))))) (exists ((i3 Int)) (and (and (>= (- i3 (offsets_3 fed_15)) 0) (< (- i3 (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15)))) (and (<= (- (start_6 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)) (- i3 (offsets_3 fed_15))) (< (- i3 (offsets_3 fed_15)) (- (end_7 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15))) (and (outside_1 (members_5 (+ (offsets_3 fed_15) (- i3 (offsets_3 fed_15))))) (distinct (members_5 (+ (offsets_3 fed_15) (- i2 (offsets_3 fed_15)))) (members_5 (+ (offsets_3 fed_15) (- i3 (offsets_3 fed_15)))))))))))))))))
; proved of lone_outsiders
(define-fun fact_21 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (=> (= (lone_20 (+ fed_15 (- i1 fed_15))) (- 1)) (not (exists ((i2 Int)) (and (and (>= (- i2 (offsets_3 fed_15)) 0) (< (- i2 (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15)))) (and (<= (- (start_6 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)) (- i2 (offsets_3 fed_15))) (< (- i2 (offsets_3 fed_15)) (- (end_7 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15))) (outside_1 (members_5 (+ (offsets_3 fed_15) (- i2 (offsets_3 fed_15)))))))))))))
; proved of lone_outsiders
(define-fun fact_22 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (=> (>= (lone_20 (+ fed_15 (- i1 fed_15))) 0) (and (outside_1 (lone_20 (+ fed_15 (- i1 fed_15)))) (exists ((i2 Int)) (and (and (>= (- i2 (offsets_3 fed_15)) 0) (< (- i2 (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15)))) (and (<= (- (start_6 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)) (- i2 (offsets_3 fed_15))) (< (- i2 (offsets_3 fed_15)) (- (end_7 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15))) (= (members_5 (+ (offsets_3 fed_15) (- i2 (offsets_3 fed_15)))) (lone_20 (+ fed_15 (- i1 fed_15))))))) (not (exists ((i2 Int)) (and (and (>= (- i2 (offsets_3 fed_15)) 0) (< (- i2 (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15)))) (and (<= (- (start_6 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)) (- i2 (offsets_3 fed_15))) (< (- i2 (offsets_3 fed_15)) (- (end_7 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15))) (and (outside_1 (members_5 (+ (offsets_3 fed_15) (- i2 (offsets_3 fed_15))))) (distinct (members_5 (+ (offsets_3 fed_15) (- i2 (offsets_3 fed_15)))) (lone_20 (+ fed_15 (- i1 fed_15))))))))))))))
; proved above: an edge with several outsiders is not inside, and blocks none
(define-fun fact_23 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (=> (< (lone_20 (+ fed_15 (- i1 fed_15))) (- 1)) (not (inside_11 (+ fed_15 (- i1 fed_15))))))))
; proved above: an edge with several outsiders is not inside, and blocks none
(define-fun fact_24 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (=> (< (lone_20 (+ fed_15 (- i1 fed_15))) (- 1)) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (not (blocks_12 (+ fed_15 (- i1 fed_15)) i2))))))))
; proved above: the edges with no outsider are those inside the set
(define-fun fact_25 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (= (= (lone_20 (+ fed_15 (- i1 fed_15))) (- 1)) (inside_11 (+ fed_15 (- i1 fed_15)))))))
; proved of outranked
(define-fun fact_26 () Bool (= (- (+ block_16 1) 1) (- (+ block_16 1) 1)))
; proved of outranked
(define-fun fact_27 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (=> (outranked_21 (+ fed_15 (- i1 fed_15))) (and (>= (lone_20 (+ fed_15 (- i1 fed_15))) 0) (exists ((i2 Int)) (and (and (>= (- i2 (offsets_3 fed_15)) 0) (< (- i2 (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15)))) (and (<= (- (start_6 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)) (- i2 (offsets_3 fed_15))) (< (- i2 (offsets_3 fed_15)) (- (end_7 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15))) (> (rank_10 (members_5 (+ (offsets_3 fed_15) (- i2 (offsets_3 fed_15))))) (rank_10 (lone_20 (+ fed_15 (- i1 fed_15)))))))))))))
; proved of outranked
(define-fun fact_28 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (=> (and (>= (lone_20 (+ fed_15 (- i1 fed_15))) 0) (exists ((i2 Int)) (and (and (>= (- i2 (offsets_3 fed_15)) 0) (< (- i2 (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15)))) (and (<= (- (start_6 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)) (- i2 (offsets_3 fed_15))) (< (- i2 (offsets_3 fed_15)) (- (end_7 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15))) (> (rank_10 (members_5 (+ (offsets_3 fed_15) (- i2 (offsets_3 fed_15))))) (rank_10 (lone_20 (+ fed_15 (- i1 fed_15))))))))) (outranked_21 (+ fed_15 (- i1 fed_15)))))))
; proved above: an edge blocks its lone outsider
(define-fun fact_29 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (=> (and (= (lone_20 (+ fed_15 (- i1 fed_15))) i2) (not (outranked_21 (+ fed_15 (- i1 fed_15))))) (blocks_12 (+ fed_15 (- i1 fed_15)) i2)))))))
; proved above: an edge blocks its lone outsider
(define-fun fact_30 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (=> (blocks_12 (+ fed_15 (- i1 fed_15)) i2) (and (= (lone_20 (+ fed_15 (- i1 fed_15))) i2) (not (outranked_21 (+ fed_15 (- i1 fed_15)))))))))))
; contract of nonzero
(define-fun fact_31 () Bool (and (>= len_22 0) (<= len_22 (- (+ block_16 1) 1))))
; contract of nonzero
(define-fun fact_32 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_22)) (and (and (>= (- (found_23 i1) fed_15) 0) (< (- (found_23 i1) fed_15) (- (+ block_16 1) 1))) (and (<= 0 (lone_20 (+ fed_15 (- (found_23 i1) fed_15)))) (not (outranked_21 (+ fed_15 (- (found_23 i1) fed_15)))))))))
; contract of nonzero
(define-fun fact_33 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_22)) (= (place_24 (+ fed_15 (- (found_23 i1) fed_15))) i1))))
; contract of nonzero
(define-fun fact_34 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (=> (and (<= 0 (lone_20 (+ fed_15 (- i1 fed_15)))) (not (outranked_21 (+ fed_15 (- i1 fed_15))))) (and (and (>= (place_24 (+ fed_15 (- i1 fed_15))) 0) (< (place_24 (+ fed_15 (- i1 fed_15))) len_22)) (= (- (found_23 (place_24 (+ fed_15 (- i1 fed_15)))) fed_15) (- i1 fed_15)))))))
; contract of assignment
(define-fun fact_35 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_22)) (and (and (>= (winner_25 (lone_20 (+ fed_15 (- (found_23 i1) fed_15)))) 0) (< (winner_25 (lone_20 (+ fed_15 (- (found_23 i1) fed_15)))) len_22)) (= (lone_20 (+ fed_15 (- (found_23 (winner_25 (lone_20 (+ fed_15 (- (found_23 i1) fed_15))))) fed_15))) (lone_20 (+ fed_15 (- (found_23 i1) fed_15))))))))
; contract of assignment
(define-fun fact_36 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (= (written_26 i1) (ite (and (and (>= (winner_25 i1) 0) (< (winner_25 i1) len_22)) (= (lone_20 (+ fed_15 (- (found_23 (winner_25 i1)) fed_15))) i1)) false (unblocked_17 i1))))))
; the branch taken
(define-fun fact_37 () Bool (not (exists ((i1 Int)) (and (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (= (- 1) (lone_20 (+ fed_15 (- i1 fed_15))))))))
; goal: a block is well formed
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15))
(assert (not (and (>= (- (+ block_16 1) 1) 0) (= (- (offsets_3 (+ fed_15 0)) (offsets_3 fed_15)) 0) (= (- (offsets_3 (+ fed_15 (- (+ block_16 1) 1))) (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15))))))
(check-sat)
(pop 1)
; goal: a block is well formed
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (+ block_16 1))) (forall ((i2 Int)) (=> (and (>= (- i2 fed_15) 0) (< (- i2 fed_15) (- i1 fed_15))) (<= (- (offsets_3 (+ fed_15 (- i2 fed_15))) (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)))))))))
(check-sat)
(pop 1)
; goal: a block is well formed
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 (offsets_3 fed_15)) 0) (< (- i1 (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15)))) (and (>= (members_5 (+ (offsets_3 fed_15) (- i1 (offsets_3 fed_15)))) 0) (< (members_5 (+ (offsets_3 fed_15) (- i1 (offsets_3 fed_15)))) len_outside_0))))))
(check-sat)
(pop 1)
; goal: a block has the whole of each edge
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15))
(assert (not (and (>= (+ (offsets_3 fed_15) 0) 0) (<= (+ (offsets_3 fed_15) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15))) len_members_4))))
(check-sat)
(pop 1)
; goal: a block has the whole of each edge
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (and (>= (- (start_6 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)) 0) (<= (- (end_7 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15))))))))
(check-sat)
(pop 1)
; goal: an edge with several outsiders is not inside, and blocks none
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_7 fact_8 fact_9 fact_10 fact_11 fact_16 fact_17 fact_26 fact_19 fact_20 fact_21 fact_22))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (=> (< (lone_20 (+ fed_15 (- i1 fed_15))) (- 1)) (not (inside_11 (+ fed_15 (- i1 fed_15)))))))))
(check-sat)
(pop 1)
; goal: an edge with several outsiders is not inside, and blocks none
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_7 fact_8 fact_9 fact_10 fact_11 fact_16 fact_17 fact_26 fact_19 fact_20 fact_21 fact_22))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (=> (< (lone_20 (+ fed_15 (- i1 fed_15))) (- 1)) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (not (blocks_12 (+ fed_15 (- i1 fed_15)) i2)))))))))
(check-sat)
(pop 1)
; goal: the edges with no outsider are those inside the set
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_7 fact_8 fact_9 fact_10 fact_11 fact_16 fact_17 fact_26 fact_19 fact_21 fact_22 fact_23 fact_24))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (= (= (lone_20 (+ fed_15 (- i1 fed_15))) (- 1)) (inside_11 (+ fed_15 (- i1 fed_15))))))))
(check-sat)
(pop 1)
; goal: a block is well formed
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_26 fact_19 fact_20 fact_21 fact_22 fact_23 fact_24 fact_25))
(assert (not (and (>= (- (+ block_16 1) 1) 0) (= (- (offsets_3 (+ fed_15 0)) (offsets_3 fed_15)) 0) (= (- (offsets_3 (+ fed_15 (- (+ block_16 1) 1))) (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15))))))
(check-sat)
(pop 1)
; goal: a block is well formed
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_26 fact_19 fact_20 fact_21 fact_22 fact_23 fact_24 fact_25))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (+ block_16 1))) (forall ((i2 Int)) (=> (and (>= (- i2 fed_15) 0) (< (- i2 fed_15) (- i1 fed_15))) (<= (- (offsets_3 (+ fed_15 (- i2 fed_15))) (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)))))))))
(check-sat)
(pop 1)
; goal: a block is well formed
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_26 fact_19 fact_20 fact_21 fact_22 fact_23 fact_24 fact_25))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 (offsets_3 fed_15)) 0) (< (- i1 (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15)))) (and (>= (members_5 (+ (offsets_3 fed_15) (- i1 (offsets_3 fed_15)))) 0) (< (members_5 (+ (offsets_3 fed_15) (- i1 (offsets_3 fed_15)))) len_outside_0))))))
(check-sat)
(pop 1)
; goal: each edge has a vertex or none
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_26 fact_19 fact_20 fact_21 fact_22 fact_23 fact_24 fact_25))
(assert (not (and (= (- (+ block_16 1) 1) (- (+ block_16 1) 1)) (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (< (lone_20 (+ fed_15 (- i1 fed_15))) len_outside_0))))))
(check-sat)
(pop 1)
; goal: an edge blocks its lone outsider
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_7 fact_8 fact_9 fact_10 fact_11 fact_16 fact_17 fact_26 fact_19 fact_21 fact_22 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (=> (and (= (lone_20 (+ fed_15 (- i1 fed_15))) i2) (not (outranked_21 (+ fed_15 (- i1 fed_15))))) (blocks_12 (+ fed_15 (- i1 fed_15)) i2))))))))
(check-sat)
(pop 1)
; goal: an edge blocks its lone outsider
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_7 fact_8 fact_9 fact_10 fact_11 fact_16 fact_17 fact_26 fact_19 fact_21 fact_22 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (=> (blocks_12 (+ fed_15 (- i1 fed_15)) i2) (and (= (lone_20 (+ fed_15 (- i1 fed_15))) i2) (not (outranked_21 (+ fed_15 (- i1 fed_15))))))))))))
(check-sat)
(pop 1)
; goal: every index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_26 fact_19 fact_23 fact_24 fact_25 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_22)) (and (>= (- (found_23 i1) fed_15) 0) (< (- (found_23 i1) fed_15) (- (+ block_16 1) 1)))))))
(check-sat)
(pop 1)
; goal: every index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_26 fact_19 fact_23 fact_24 fact_25 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_22)) (and (>= (lone_20 (+ fed_15 (- (found_23 i1) fed_15))) 0) (< (lone_20 (+ fed_15 (- (found_23 i1) fed_15))) len_outside_0))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_26 fact_19 fact_23 fact_24 fact_25 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34 fact_35 fact_36 fact_37))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (+ fed_15 (- (+ block_16 1) 1)))) (not (inside_11 i1))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_26 fact_19 fact_23 fact_24 fact_25 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34 fact_35 fact_36 fact_37))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (written_26 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (+ fed_15 (- (+ block_16 1) 1)))) (blocks_12 i2 i1))))))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_26 fact_19 fact_23 fact_24 fact_25 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34 fact_35 fact_36 fact_37))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (+ fed_15 (- (+ block_16 1) 1)))) (blocks_12 i2 i1))))) (written_26 i1))))))
(check-sat)
(pop 1)
(pop 1)

; One path through the code.
(push 1)
(declare-fun len_outside_0 () Int)
(declare-fun outside_1 (Int) Bool)
(declare-fun len_offsets_2 () Int)
(declare-fun offsets_3 (Int) Int)
(declare-fun len_members_4 () Int)
(declare-fun members_5 (Int) Int)
(declare-fun start_6 (Int) Int)
(declare-fun end_7 (Int) Int)
(declare-fun hitting_set_8 () Bool)
(declare-fun ranked_9 () Bool)
(declare-fun rank_10 (Int) Int)
(declare-fun inside_11 (Int) Bool)
(declare-fun blocks_12 (Int Int) Bool)
(declare-fun labelled_none_13 () Int)
(declare-fun first_14 () Int)
(declare-fun fed_15 () Int)
(declare-fun block_16 () Int)
(declare-fun unblocked_17 (Int) Bool)
(declare-fun found_18 () Bool)
(declare-fun first_19 () Int)
(declare-fun lone_20 (Int) Int)
(declare-fun outranked_21 (Int) Bool)
(declare-fun len_22 () Int)
(declare-fun found_23 (Int) Int)
(declare-fun place_24 (Int) Int)
(declare-fun winner_25 (Int) Int)
(declare-fun written_26 (Int) Bool)
(declare-fun argmax_27 () Int)
(declare-fun len_28 () Int)
; an array fits in memory
(define-fun fact_0 () Bool (and (>= len_outside_0 0) (< len_outside_0 4611686018427387904)))
; an array fits in memory
(define-fun fact_1 () Bool (and (>= len_offsets_2 0) (< len_offsets_2 4611686018427387904)))
; an array fits in memory
(define-fun fact_2 () Bool (and (>= len_members_4 0) (< len_members_4 4611686018427387904)))
; start and end
(define-fun fact_3 () Bool (forall ((e Int)) (! (=> (and (>= e 0) (< e (- len_offsets_2 1))) (and (= (start_6 e) (offsets_3 e)) (= (end_7 e) (offsets_3 (+ e 1))))) :pattern ((start_6 e)) :pattern ((end_7 e)))))
; the edges are well formed
(define-fun fact_4 () Bool (and (>= (- len_offsets_2 1) 0) (= (offsets_3 0) 0) (= (offsets_3 (- len_offsets_2 1)) len_members_4)))
; the edges are well formed
(define-fun fact_5 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_offsets_2)) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 i1)) (<= (offsets_3 i2) (offsets_3 i1)))))))
; the edges are well formed
(define-fun fact_6 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_members_4)) (and (>= (members_5 i1) 0) (< (members_5 i1) len_outside_0)))))
; the branch taken
(define-fun fact_7 () Bool ranked_9)
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_11 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_9 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_12 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (or (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)) (> (rank_10 (members_5 i3)) (rank_10 i2))))))))))))))
; the block is the next edges
(define-fun fact_10 () Bool (and (>= fed_15 0) (>= block_16 0) (<= (+ fed_15 block_16) (- len_offsets_2 1))))
; the branch taken
(define-fun fact_11 () Bool (not found_18))
; invariant
(define-fun fact_12 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 fed_15)) (not (inside_11 i1)))))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_17 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 fed_15)) (blocks_12 i2 i1)))))))))
; invariant
(define-fun fact_15 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 fed_15)) (blocks_12 i2 i1))))) (unblocked_17 i1)))))
; proved above: a block has the whole of each edge
(define-fun fact_16 () Bool (and (>= (+ (offsets_3 fed_15) 0) 0) (<= (+ (offsets_3 fed_15) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15))) len_members_4)))
; proved above: a block has the whole of each edge
(define-fun fact_17 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (and (>= (- (start_6 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)) 0) (<= (- (end_7 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15)))))))
; proved of its values
(define-fun fact_18 () Bool (= (- (+ block_16 1) 1) (- (+ block_16 1) 1)))
; proved of its values
(define-fun fact_19 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (or (= (lone_20 (+ fed_15 (- i1 fed_15))) (- 1)) (= (lone_20 (+ fed_15 (- i1 fed_15))) (- 2)) (and (>= (lone_20 (+ fed_15 (- i1 fed_15))) 0) (< (lone_20 (+ fed_15 (- i1 fed_15))) len_outside_0))))))
; proved of SEVERAL
(define-fun fact_20 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (=> (= (lone_20 (+ fed_15 (- i1 fed_15))) (- 2)) (exists ((i2 Int)) (and (and (>= (- i2 (offsets_3 fed_15)) 0) (< (- i2 (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15)))) (and (<= (- (start_6 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)) (- i2 (offsets_3 fed_15))) (< (- i2 (offsets_3 fed_15)) (- (end_7 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15))) (and (outside_1 (members_5 (+ (offsets_3 fed_15) (- i2 (offsets_3 fed_15))))) (exists ((i3 Int)) (and (and (>= (- i3 (offsets_3 fed_15)) 0) (< (- i3 (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15)))) (and (<= (- (start_6 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)) (- i3 (offsets_3 fed_15))) (< (- i3 (offsets_3 fed_15)) (- (end_7 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15))) (and (outside_1 (members_5 (+ (offsets_3 fed_15) (- i3 (offsets_3 fed_15))))) (distinct (members_5 (+ (offsets_3 fed_15) (- i2 (offsets_3 fed_15)))) (members_5 (+ (offsets_3 fed_15) (- i3 (offsets_3 fed_15)))))))))))))))))
; proved of lone_outsiders
(define-fun fact_21 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (=> (= (lone_20 (+ fed_15 (- i1 fed_15))) (- 1)) (not (exists ((i2 Int)) (and (and (>= (- i2 (offsets_3 fed_15)) 0) (< (- i2 (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15)))) (and (<= (- (start_6 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)) (- i2 (offsets_3 fed_15))) (< (- i2 (offsets_3 fed_15)) (- (end_7 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15))) (outside_1 (members_5 (+ (offsets_3 fed_15) (- i2 (offsets_3 fed_15)))))))))))))
; proved of lone_outsiders
(define-fun fact_22 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (=> (>= (lone_20 (+ fed_15 (- i1 fed_15))) 0) (and (outside_1 (lone_20 (+ fed_15 (- i1 fed_15)))) (exists ((i2 Int)) (and (and (>= (- i2 (offsets_3 fed_15)) 0) (< (- i2 (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15)))) (and (<= (- (start_6 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)) (- i2 (offsets_3 fed_15))) (< (- i2 (offsets_3 fed_15)) (- (end_7 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15))) (= (members_5 (+ (offsets_3 fed_15) (- i2 (offsets_3 fed_15)))) (lone_20 (+ fed_15 (- i1 fed_15))))))) (not (exists ((i2 Int)) (and (and (>= (- i2 (offsets_3 fed_15)) 0) (< (- i2 (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15)))) (and (<= (- (start_6 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)) (- i2 (offsets_3 fed_15))) (< (- i2 (offsets_3 fed_15)) (- (end_7 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15))) (and (outside_1 (members_5 (+ (offsets_3 fed_15) (- i2 (offsets_3 fed_15))))) (distinct (members_5 (+ (offsets_3 fed_15) (- i2 (offsets_3 fed_15)))) (lone_20 (+ fed_15 (- i1 fed_15))))))))))))))
; proved above: an edge with several outsiders is not inside, and blocks none
(define-fun fact_23 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (=> (< (lone_20 (+ fed_15 (- i1 fed_15))) (- 1)) (not (inside_11 (+ fed_15 (- i1 fed_15))))))))
; proved above: an edge with several outsiders is not inside, and blocks none
(define-fun fact_24 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (=> (< (lone_20 (+ fed_15 (- i1 fed_15))) (- 1)) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (not (blocks_12 (+ fed_15 (- i1 fed_15)) i2))))))))
; proved above: the edges with no outsider are those inside the set
(define-fun fact_25 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (= (= (lone_20 (+ fed_15 (- i1 fed_15))) (- 1)) (inside_11 (+ fed_15 (- i1 fed_15)))))))
; proved of outranked
(define-fun fact_26 () Bool (= (- (+ block_16 1) 1) (- (+ block_16 1) 1)))
; proved of outranked
(define-fun fact_27 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (=> (outranked_21 (+ fed_15 (- i1 fed_15))) (and (>= (lone_20 (+ fed_15 (- i1 fed_15))) 0) (exists ((i2 Int)) (and (and (>= (- i2 (offsets_3 fed_15)) 0) (< (- i2 (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15)))) (and (<= (- (start_6 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)) (- i2 (offsets_3 fed_15))) (< (- i2 (offsets_3 fed_15)) (- (end_7 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15))) (> (rank_10 (members_5 (+ (offsets_3 fed_15) (- i2 (offsets_3 fed_15))))) (rank_10 (lone_20 (+ fed_15 (- i1 fed_15)))))))))))))
; proved of outranked
(define-fun fact_28 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (=> (and (>= (lone_20 (+ fed_15 (- i1 fed_15))) 0) (exists ((i2 Int)) (and (and (>= (- i2 (offsets_3 fed_15)) 0) (< (- i2 (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15)))) (and (<= (- (start_6 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15)) (- i2 (offsets_3 fed_15))) (< (- i2 (offsets_3 fed_15)) (- (end_7 (+ fed_15 (- i1 fed_15))) (offsets_3 fed_15))) (> (rank_10 (members_5 (+ (offsets_3 fed_15) (- i2 (offsets_3 fed_15))))) (rank_10 (lone_20 (+ fed_15 (- i1 fed_15))))))))) (outranked_21 (+ fed_15 (- i1 fed_15)))))))
; proved above: an edge blocks its lone outsider
(define-fun fact_29 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (=> (and (= (lone_20 (+ fed_15 (- i1 fed_15))) i2) (not (outranked_21 (+ fed_15 (- i1 fed_15))))) (blocks_12 (+ fed_15 (- i1 fed_15)) i2)))))))
; proved above: an edge blocks its lone outsider
(define-fun fact_30 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (=> (blocks_12 (+ fed_15 (- i1 fed_15)) i2) (and (= (lone_20 (+ fed_15 (- i1 fed_15))) i2) (not (outranked_21 (+ fed_15 (- i1 fed_15)))))))))))
; contract of nonzero
(define-fun fact_31 () Bool (and (>= len_22 0) (<= len_22 (- (+ block_16 1) 1))))
; contract of nonzero
(define-fun fact_32 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_22)) (and (and (>= (- (found_23 i1) fed_15) 0) (< (- (found_23 i1) fed_15) (- (+ block_16 1) 1))) (and (<= 0 (lone_20 (+ fed_15 (- (found_23 i1) fed_15)))) (not (outranked_21 (+ fed_15 (- (found_23 i1) fed_15)))))))))
; contract of nonzero
(define-fun fact_33 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_22)) (= (place_24 (+ fed_15 (- (found_23 i1) fed_15))) i1))))
; contract of nonzero
(define-fun fact_34 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (=> (and (<= 0 (lone_20 (+ fed_15 (- i1 fed_15)))) (not (outranked_21 (+ fed_15 (- i1 fed_15))))) (and (and (>= (place_24 (+ fed_15 (- i1 fed_15))) 0) (< (place_24 (+ fed_15 (- i1 fed_15))) len_22)) (= (- (found_23 (place_24 (+ fed_15 (- i1 fed_15)))) fed_15) (- i1 fed_15)))))))
; contract of assignment
(define-fun fact_35 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_22)) (and (and (>= (winner_25 (lone_20 (+ fed_15 (- (found_23 i1) fed_15)))) 0) (< (winner_25 (lone_20 (+ fed_15 (- (found_23 i1) fed_15)))) len_22)) (= (lone_20 (+ fed_15 (- (found_23 (winner_25 (lone_20 (+ fed_15 (- (found_23 i1) fed_15))))) fed_15))) (lone_20 (+ fed_15 (- (found_23 i1) fed_15))))))))
; contract of assignment
(define-fun fact_36 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (= (written_26 i1) (ite (and (and (>= (winner_25 i1) 0) (< (winner_25 i1) len_22)) (= (lone_20 (+ fed_15 (- (found_23 (winner_25 i1)) fed_15))) i1)) false (unblocked_17 i1))))))
; the branch taken
(define-fun fact_37 () Bool (exists ((i1 Int)) (and (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) (- (+ block_16 1) 1))) (= (- 1) (lone_20 (+ fed_15 (- i1 fed_15)))))))
; contract of argmax
(define-fun fact_38 () Bool (and (>= argmax_27 0) (< argmax_27 (- (+ block_16 1) 1))))
; contract of argmax
(define-fun fact_39 () Bool (= (- 1) (lone_20 (+ fed_15 argmax_27))))
; contract of argmax
(define-fun fact_40 () Bool (forall ((i1 Int)) (=> (and (>= (- i1 fed_15) 0) (< (- i1 fed_15) argmax_27)) (not (= (- 1) (lone_20 (+ fed_15 (- i1 fed_15))))))))
; contract of a slice
(define-fun fact_41 () Bool (= len_28 (- (ite (< (- (offsets_3 (+ fed_15 (+ argmax_27 1))) (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15))) (- (offsets_3 (+ fed_15 (+ argmax_27 1))) (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15))) (- (offsets_3 (+ fed_15 argmax_27)) (offsets_3 fed_15)))))
; goal: an index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_26 fact_19 fact_23 fact_24 fact_25 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34 fact_35 fact_36 fact_37 fact_38 fact_39 fact_40))
(assert (not (and (>= argmax_27 0) (< argmax_27 (+ block_16 1)))))
(check-sat)
(pop 1)
; goal: a sum fits in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_26 fact_19 fact_23 fact_24 fact_25 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34 fact_35 fact_36 fact_37 fact_38 fact_39 fact_40))
(assert (not (and (>= (+ argmax_27 1) (- 9223372036854775808)) (< (+ argmax_27 1) 9223372036854775808))))
(check-sat)
(pop 1)
; goal: an index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_26 fact_19 fact_23 fact_24 fact_25 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34 fact_35 fact_36 fact_37 fact_38 fact_39 fact_40))
(assert (not (and (>= (+ argmax_27 1) 0) (< (+ argmax_27 1) (+ block_16 1)))))
(check-sat)
(pop 1)
; goal: a slice is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_26 fact_19 fact_23 fact_24 fact_25 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34 fact_35 fact_36 fact_37 fact_38 fact_39 fact_40))
(assert (not (and (>= (- (offsets_3 (+ fed_15 argmax_27)) (offsets_3 fed_15)) 0) (<= (- (offsets_3 (+ fed_15 argmax_27)) (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 (+ argmax_27 1))) (offsets_3 fed_15))) (<= (- (offsets_3 (+ fed_15 argmax_27)) (offsets_3 fed_15)) (- (offsets_3 (+ fed_15 block_16)) (offsets_3 fed_15))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_26 fact_19 fact_23 fact_24 fact_25 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34 fact_35 fact_36 fact_37 fact_38 fact_39 fact_40 fact_41))
(assert (not (and (and (>= (+ fed_15 argmax_27) 0) (< (+ fed_15 argmax_27) (+ fed_15 (- (+ block_16 1) 1)))) (inside_11 (+ fed_15 argmax_27)))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_26 fact_19 fact_23 fact_24 fact_25 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34 fact_35 fact_36 fact_37 fact_38 fact_39 fact_40 fact_41))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (+ fed_15 argmax_27))) (not (inside_11 i1))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_26 fact_19 fact_23 fact_24 fact_25 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34 fact_35 fact_36 fact_37 fact_38 fact_39 fact_40 fact_41))
(assert (not (= len_28 (- (end_7 (+ fed_15 argmax_27)) (start_6 (+ fed_15 argmax_27))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_26 fact_19 fact_23 fact_24 fact_25 fact_29 fact_30 fact_31 fact_32 fact_33 fact_34 fact_35 fact_36 fact_37 fact_38 fact_39 fact_40 fact_41))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 (+ (offsets_3 fed_15) (- (offsets_3 (+ fed_15 argmax_27)) (offsets_3 fed_15)))) 0) (< (- i1 (+ (offsets_3 fed_15) (- (offsets_3 (+ fed_15 argmax_27)) (offsets_3 fed_15)))) len_28)) (= (members_5 (+ (offsets_3 fed_15) (+ (- (offsets_3 (+ fed_15 argmax_27)) (offsets_3 fed_15)) (- i1 (+ (offsets_3 fed_15) (- (offsets_3 (+ fed_15 argmax_27)) (offsets_3 fed_15))))))) (members_5 (+ (start_6 (+ fed_15 argmax_27)) (- i1 (+ (offsets_3 fed_15) (- (offsets_3 (+ fed_15 argmax_27)) (offsets_3 fed_15)))))))))))
(check-sat)
(pop 1)
(pop 1)

; One path through the code.
(push 1)
(declare-fun len_outside_0 () Int)
(declare-fun outside_1 (Int) Bool)
(declare-fun len_offsets_2 () Int)
(declare-fun offsets_3 (Int) Int)
(declare-fun len_members_4 () Int)
(declare-fun members_5 (Int) Int)
(declare-fun start_6 (Int) Int)
(declare-fun end_7 (Int) Int)
(declare-fun hitting_set_8 () Bool)
(declare-fun ranked_9 () Bool)
(declare-fun rank_10 (Int) Int)
(declare-fun inside_11 (Int) Bool)
(declare-fun blocks_12 (Int Int) Bool)
(declare-fun labelled_none_13 () Int)
(declare-fun first_14 () Int)
(declare-fun fed_15 () Int)
(declare-fun block_16 () Int)
(declare-fun unblocked_17 (Int) Bool)
(declare-fun found_18 () Bool)
(declare-fun len_contained_19 () Int)
(declare-fun contained_20 (Int) Int)
(declare-fun first_21 () Int)
; an array fits in memory
(define-fun fact_0 () Bool (and (>= len_outside_0 0) (< len_outside_0 4611686018427387904)))
; an array fits in memory
(define-fun fact_1 () Bool (and (>= len_offsets_2 0) (< len_offsets_2 4611686018427387904)))
; an array fits in memory
(define-fun fact_2 () Bool (and (>= len_members_4 0) (< len_members_4 4611686018427387904)))
; start and end
(define-fun fact_3 () Bool (forall ((e Int)) (! (=> (and (>= e 0) (< e (- len_offsets_2 1))) (and (= (start_6 e) (offsets_3 e)) (= (end_7 e) (offsets_3 (+ e 1))))) :pattern ((start_6 e)) :pattern ((end_7 e)))))
; the edges are well formed
(define-fun fact_4 () Bool (and (>= (- len_offsets_2 1) 0) (= (offsets_3 0) 0) (= (offsets_3 (- len_offsets_2 1)) len_members_4)))
; the edges are well formed
(define-fun fact_5 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_offsets_2)) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 i1)) (<= (offsets_3 i2) (offsets_3 i1)))))))
; the edges are well formed
(define-fun fact_6 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_members_4)) (and (>= (members_5 i1) 0) (< (members_5 i1) len_outside_0)))))
; the branch taken
(define-fun fact_7 () Bool ranked_9)
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_11 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_9 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_12 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (or (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)) (> (rank_10 (members_5 i3)) (rank_10 i2))))))))))))))
; the block is the next edges
(define-fun fact_10 () Bool (and (>= fed_15 0) (>= block_16 0) (<= (+ fed_15 block_16) (- len_offsets_2 1))))
; the branch taken
(define-fun fact_11 () Bool found_18)
; an array fits in memory
(define-fun fact_12 () Bool (and (>= len_contained_19 0) (< len_contained_19 4611686018427387904)))
; invariant
(define-fun fact_13 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_14 () Bool (and (and (>= first_21 0) (< first_21 fed_15)) (inside_11 first_21)))
; invariant
(define-fun fact_15 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 first_21)) (not (inside_11 i1)))))
; invariant
(define-fun fact_16 () Bool (= len_contained_19 (- (end_7 first_21) (start_6 first_21))))
; invariant
(define-fun fact_17 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_19)) (= (contained_20 i1) (members_5 (+ (start_6 first_21) i1))))))
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17))
(assert (not (and (and (>= first_21 0) (< first_21 (+ fed_15 (- (+ block_16 1) 1)))) (inside_11 first_21))))
(check-sat)
(pop 1)
(pop 1)

; certifier.code, outranked: It finds the edges in which a vertex comes later than the one named.
; Generated from the code by `make specs`. Every check must answer unsat.
(set-logic UFLIA)

; One path through the code.
(push 1)
(declare-fun len_rank_0 () Int)
(declare-fun rank_1 (Int) Int)
(declare-fun len_lone_2 () Int)
(declare-fun lone_3 (Int) Int)
(declare-fun len_offsets_4 () Int)
(declare-fun offsets_5 (Int) Int)
(declare-fun len_members_6 () Int)
(declare-fun members_7 (Int) Int)
(declare-fun start_8 (Int) Int)
(declare-fun end_9 (Int) Int)
(declare-fun owner_10 (Int) Int)
(declare-fun len_11 () Int)
(declare-fun found_12 (Int) Int)
(declare-fun place_13 (Int) Int)
(declare-fun len_14 () Int)
(declare-fun found_15 (Int) Int)
(declare-fun place_16 (Int) Int)
(declare-fun winner_17 (Int) Int)
(declare-fun written_18 (Int) Bool)
; an array fits in memory
(define-fun fact_0 () Bool (and (>= len_rank_0 0) (< len_rank_0 4611686018427387904)))
; an array fits in memory
(define-fun fact_1 () Bool (and (>= len_lone_2 0) (< len_lone_2 4611686018427387904)))
; an array fits in memory
(define-fun fact_2 () Bool (and (>= len_offsets_4 0) (< len_offsets_4 4611686018427387904)))
; an array fits in memory
(define-fun fact_3 () Bool (and (>= len_members_6 0) (< len_members_6 4611686018427387904)))
; start and end
(define-fun fact_4 () Bool (forall ((e Int)) (! (=> (and (>= e 0) (< e (- len_offsets_4 1))) (and (= (start_8 e) (offsets_5 e)) (= (end_9 e) (offsets_5 (+ e 1))))) :pattern ((start_8 e)) :pattern ((end_9 e)))))
; the edges are well formed
(define-fun fact_5 () Bool (and (>= (- len_offsets_4 1) 0) (= (offsets_5 0) 0) (= (offsets_5 (- len_offsets_4 1)) len_members_6)))
; the edges are well formed
(define-fun fact_6 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_offsets_4)) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 i1)) (<= (offsets_5 i2) (offsets_5 i1)))))))
; the edges are well formed
(define-fun fact_7 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_members_6)) (and (>= (members_7 i1) 0) (< (members_7 i1) len_rank_0)))))
; each edge has a vertex or none
(define-fun fact_8 () Bool (and (= len_lone_2 (- len_offsets_4 1)) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_4 1))) (< (lone_3 i1) len_rank_0)))))
; contract of repeat
(define-fun fact_9 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (offsets_5 len_lone_2))) (and (and (>= (owner_10 i1) 0) (< (owner_10 i1) len_lone_2)) (<= (offsets_5 (owner_10 i1)) i1) (< i1 (offsets_5 (+ (owner_10 i1) 1)))))))
; contract of nonzero
(define-fun fact_10 () Bool (and (>= len_11 0) (<= len_11 (offsets_5 len_lone_2))))
; contract of nonzero
(define-fun fact_11 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_11)) (and (and (>= (found_12 i1) 0) (< (found_12 i1) (offsets_5 len_lone_2))) (and (<= 0 (lone_3 (owner_10 (found_12 i1)))) (distinct (members_7 (found_12 i1)) (lone_3 (owner_10 (found_12 i1)))))))))
; contract of nonzero
(define-fun fact_12 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_11)) (= (place_13 (found_12 i1)) i1))))
; contract of nonzero
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (offsets_5 len_lone_2))) (=> (and (<= 0 (lone_3 (owner_10 i1))) (distinct (members_7 i1) (lone_3 (owner_10 i1)))) (and (and (>= (place_13 i1) 0) (< (place_13 i1) len_11)) (= (found_12 (place_13 i1)) i1))))))
; contract of nonzero
(define-fun fact_14 () Bool (and (>= len_14 0) (<= len_14 len_11)))
; contract of nonzero
(define-fun fact_15 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_14)) (and (and (>= (found_15 i1) 0) (< (found_15 i1) len_11)) (> (rank_1 (members_7 (found_12 (found_15 i1)))) (rank_1 (lone_3 (owner_10 (found_12 (found_15 i1))))))))))
; contract of nonzero
(define-fun fact_16 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_14)) (= (place_16 (found_15 i1)) i1))))
; contract of nonzero
(define-fun fact_17 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_11)) (=> (> (rank_1 (members_7 (found_12 i1))) (rank_1 (lone_3 (owner_10 (found_12 i1))))) (and (and (>= (place_16 i1) 0) (< (place_16 i1) len_14)) (= (found_15 (place_16 i1)) i1))))))
; contract of assignment
(define-fun fact_18 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_14)) (and (and (>= (winner_17 (owner_10 (found_12 (found_15 i1)))) 0) (< (winner_17 (owner_10 (found_12 (found_15 i1)))) len_14)) (= (owner_10 (found_12 (found_15 (winner_17 (owner_10 (found_12 (found_15 i1))))))) (owner_10 (found_12 (found_15 i1))))))))
; contract of assignment
(define-fun fact_19 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_lone_2)) (= (written_18 i1) (ite (and (and (>= (winner_17 i1) 0) (< (winner_17 i1) len_14)) (= (owner_10 (found_12 (found_15 (winner_17 i1)))) i1)) true false)))))
; goal: diff is of an array with an entry
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8))
(assert (not (> len_offsets_4 0)))
(check-sat)
(pop 1)
; goal: sums fit in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_4 1))) (and (>= (- (offsets_5 (+ i1 1)) (offsets_5 i1)) (- 9223372036854775808)) (< (- (offsets_5 (+ i1 1)) (offsets_5 i1)) 9223372036854775808))))))
(check-sat)
(pop 1)
; goal: repeat has a count for each entry
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8))
(assert (not (= (- len_offsets_4 1) len_lone_2)))
(check-sat)
(pop 1)
; goal: repeat has no negative count
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_lone_2)) (>= (- (offsets_5 (+ i1 1)) (offsets_5 i1)) 0)))))
(check-sat)
(pop 1)
; goal: offsets start at 0
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8))
(assert (not (= (offsets_5 0) 0)))
(check-sat)
(pop 1)
; goal: every index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (offsets_5 len_lone_2))) (and (>= (owner_10 i1) 0) (< (owner_10 i1) len_lone_2))))))
(check-sat)
(pop 1)
; goal: two arrays are equally long
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9))
(assert (not (= (offsets_5 len_lone_2) len_members_6)))
(check-sat)
(pop 1)
; goal: two arrays are equally long
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9))
(assert (not (= len_members_6 (offsets_5 len_lone_2))))
(check-sat)
(pop 1)
; goal: every index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_11)) (and (>= (found_12 i1) 0) (< (found_12 i1) len_members_6))))))
(check-sat)
(pop 1)
; goal: every index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_11)) (and (>= (members_7 (found_12 i1)) 0) (< (members_7 (found_12 i1)) len_rank_0))))))
(check-sat)
(pop 1)
; goal: every index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_11)) (and (>= (found_12 i1) 0) (< (found_12 i1) (offsets_5 len_lone_2)))))))
(check-sat)
(pop 1)
; goal: every index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_11)) (and (>= (lone_3 (owner_10 (found_12 i1))) 0) (< (lone_3 (owner_10 (found_12 i1))) len_rank_0))))))
(check-sat)
(pop 1)
; goal: every index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_14)) (and (>= (found_15 i1) 0) (< (found_15 i1) len_11))))))
(check-sat)
(pop 1)
; goal: every index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_14)) (and (>= (found_12 (found_15 i1)) 0) (< (found_12 (found_15 i1)) (offsets_5 len_lone_2)))))))
(check-sat)
(pop 1)
; goal: every index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_14)) (and (>= (owner_10 (found_12 (found_15 i1))) 0) (< (owner_10 (found_12 (found_15 i1))) len_lone_2))))))
(check-sat)
(pop 1)
; goal: the outranked edges are found
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (= len_lone_2 (- len_offsets_4 1))))
(check-sat)
(pop 1)
; goal: the outranked edges are found
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_4 1))) (=> (written_18 i1) (and (>= (lone_3 i1) 0) (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_6)) (and (<= (start_8 i1) i2) (< i2 (end_9 i1)) (> (rank_1 (members_7 i2)) (rank_1 (lone_3 i1))))))))))))
(check-sat)
(pop 1)
; goal: the outranked edges are found
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_4 1))) (=> (and (>= (lone_3 i1) 0) (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_6)) (and (<= (start_8 i1) i2) (< i2 (end_9 i1)) (> (rank_1 (members_7 i2)) (rank_1 (lone_3 i1))))))) (written_18 i1))))))
(check-sat)
(pop 1)
(pop 1)

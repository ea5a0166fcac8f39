; certifier.code, lone_outsiders: It gives each edge's one vertex outside the set, or says rightly why there is none.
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
(declare-fun len_8 () Int)
(declare-fun found_9 (Int) Int)
(declare-fun place_10 (Int) Int)
(declare-fun owner_11 (Int) Int)
(declare-fun winner_12 (Int) Int)
(declare-fun written_13 (Int) Int)
(declare-fun len_14 () Int)
(declare-fun found_15 (Int) Int)
(declare-fun place_16 (Int) Int)
(declare-fun winner_17 (Int) Int)
(declare-fun written_18 (Int) Int)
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
; contract of nonzero
(define-fun fact_7 () Bool (and (>= len_8 0) (<= len_8 len_members_4)))
; contract of nonzero
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_8)) (and (and (>= (found_9 i1) 0) (< (found_9 i1) len_members_4)) (outside_1 (members_5 (found_9 i1)))))))
; contract of nonzero
(define-fun fact_9 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_8)) (= (place_10 (found_9 i1)) i1))))
; contract of nonzero
(define-fun fact_10 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_members_4)) (=> (outside_1 (members_5 i1)) (and (and (>= (place_10 i1) 0) (< (place_10 i1) len_8)) (= (found_9 (place_10 i1)) i1))))))
; contract of repeat
(define-fun fact_11 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (offsets_3 (- len_offsets_2 1)))) (and (and (>= (owner_11 i1) 0) (< (owner_11 i1) (- len_offsets_2 1))) (<= (offsets_3 (owner_11 i1)) i1) (< i1 (offsets_3 (+ (owner_11 i1) 1)))))))
; contract of assignment
(define-fun fact_12 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_8)) (and (and (>= (winner_12 (owner_11 (found_9 i1))) 0) (< (winner_12 (owner_11 (found_9 i1))) len_8)) (= (owner_11 (found_9 (winner_12 (owner_11 (found_9 i1))))) (owner_11 (found_9 i1)))))))
; contract of assignment
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (written_13 i1) (ite (and (and (>= (winner_12 i1) 0) (< (winner_12 i1) len_8)) (= (owner_11 (found_9 (winner_12 i1))) i1)) (members_5 (found_9 (winner_12 i1))) (- 1))))))
; contract of nonzero
(define-fun fact_14 () Bool (and (>= len_14 0) (<= len_14 len_8)))
; contract of nonzero
(define-fun fact_15 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_14)) (and (and (>= (found_15 i1) 0) (< (found_15 i1) len_8)) (distinct (written_13 (owner_11 (found_9 (found_15 i1)))) (members_5 (found_9 (found_15 i1))))))))
; contract of nonzero
(define-fun fact_16 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_14)) (= (place_16 (found_15 i1)) i1))))
; contract of nonzero
(define-fun fact_17 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_8)) (=> (distinct (written_13 (owner_11 (found_9 i1))) (members_5 (found_9 i1))) (and (and (>= (place_16 i1) 0) (< (place_16 i1) len_14)) (= (found_15 (place_16 i1)) i1))))))
; contract of assignment
(define-fun fact_18 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_14)) (and (and (>= (winner_17 (owner_11 (found_9 (found_15 i1)))) 0) (< (winner_17 (owner_11 (found_9 (found_15 i1)))) len_14)) (= (owner_11 (found_9 (found_15 (winner_17 (owner_11 (found_9 (found_15 i1))))))) (owner_11 (found_9 (found_15 i1))))))))
; contract of assignment
(define-fun fact_19 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (written_18 i1) (ite (and (and (>= (winner_17 i1) 0) (< (winner_17 i1) len_14)) (= (owner_11 (found_9 (found_15 (winner_17 i1)))) i1)) (- 2) (written_13 i1))))))
; goal: diff is of an array with an entry
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6))
(assert (not (> len_offsets_2 0)))
(check-sat)
(pop 1)
; goal: sums fit in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (and (>= (- (offsets_3 (+ i1 1)) (offsets_3 i1)) (- 9223372036854775808)) (< (- (offsets_3 (+ i1 1)) (offsets_3 i1)) 9223372036854775808))))))
(check-sat)
(pop 1)
; goal: a length is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10))
(assert (not (and (>= (- len_offsets_2 1) 0) (< (- len_offsets_2 1) 4611686018427387904))))
(check-sat)
(pop 1)
; goal: repeat has no negative count
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (>= (- (offsets_3 (+ i1 1)) (offsets_3 i1)) 0)))))
(check-sat)
(pop 1)
; goal: offsets start at 0
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10))
(assert (not (= (offsets_3 0) 0)))
(check-sat)
(pop 1)
; goal: every index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_8)) (and (>= (found_9 i1) 0) (< (found_9 i1) (offsets_3 (- len_offsets_2 1))))))))
(check-sat)
(pop 1)
; goal: every index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_8)) (and (>= (found_9 i1) 0) (< (found_9 i1) len_members_4))))))
(check-sat)
(pop 1)
; goal: a length is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11))
(assert (not (and (>= (- len_offsets_2 1) 0) (< (- len_offsets_2 1) 4611686018427387904))))
(check-sat)
(pop 1)
; goal: every index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_8)) (and (>= (owner_11 (found_9 i1)) 0) (< (owner_11 (found_9 i1)) (- len_offsets_2 1)))))))
(check-sat)
(pop 1)
; goal: every index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_8)) (and (>= (owner_11 (found_9 i1)) 0) (< (owner_11 (found_9 i1)) (- len_offsets_2 1)))))))
(check-sat)
(pop 1)
; goal: every index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_14)) (and (>= (found_15 i1) 0) (< (found_15 i1) len_8))))))
(check-sat)
(pop 1)
; goal: every index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_14)) (and (>= (owner_11 (found_9 (found_15 i1))) 0) (< (owner_11 (found_9 (found_15 i1))) (- len_offsets_2 1)))))))
(check-sat)
(pop 1)
; goal: each edge gets its lone outsider
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (or (= (written_18 i1) (- 1)) (= (written_18 i1) (- 2)) (and (>= (written_18 i1) 0) (< (written_18 i1) len_outside_0)))))))
(check-sat)
(pop 1)
; goal: each edge gets its lone outsider
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (=> (= (written_18 i1) (- 1)) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2)))))))))))
(check-sat)
(pop 1)
; goal: each edge gets its lone outsider
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (=> (= (written_18 i1) (- 2)) (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (and (outside_1 (members_5 i2)) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (and (outside_1 (members_5 i3)) (distinct (members_5 i2) (members_5 i3)))))))))))))))
(check-sat)
(pop 1)
; goal: each edge gets its lone outsider
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (=> (>= (written_18 i1) 0) (and (outside_1 (written_18 i1)) (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (= (members_5 i2) (written_18 i1))))) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (and (outside_1 (members_5 i2)) (distinct (members_5 i2) (written_18 i1)))))))))))))
(check-sat)
(pop 1)
(pop 1)

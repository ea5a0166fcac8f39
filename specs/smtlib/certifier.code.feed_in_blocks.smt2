; certifier.code, feed_in_blocks: It feeds every edge once, in order.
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
(declare-fun unblocked_14 (Int) Bool)
(declare-fun first_15 () Int)
(declare-fun quotient_16 () Int)
(declare-fun quotient_17 () Int)
(declare-fun turn_18 () Int)
(declare-fun unblocked_19 (Int) Bool)
(declare-fun found_20 () Bool)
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
(define-fun fact_7 () Bool (not ranked_9))
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_10 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_9 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_11 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)))))))))))))
; invariant
(define-fun fact_10 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_11 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (> 0 i1)) (not (inside_10 i1)))))
; invariant
(define-fun fact_12 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_14 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_11 i2 i1)))))))))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_11 i2 i1))))) (unblocked_14 i1)))))
; contract of //
(define-fun fact_14 () Bool (and (>= quotient_16 0) (<= quotient_16 len_members_4)))
; contract of //
(define-fun fact_15 () Bool (and (>= quotient_17 0) (>= 65536 quotient_17)))
; any turn
(define-fun fact_16 () Bool (<= 0 turn_18))
; the branch taken
(define-fun fact_17 () Bool (not (< turn_18 (- len_offsets_2 1))))
; the branch taken
(define-fun fact_18 () Bool (not found_20))
; invariant
(define-fun fact_19 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_20 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_10 i1)))))
; invariant
(define-fun fact_21 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_19 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_11 i2 i1)))))))))
; invariant
(define-fun fact_22 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_11 i2 i1))))) (unblocked_19 i1)))))
; goal: a sum fits in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_19 fact_11 fact_12 fact_13))
(assert (not (and (>= (- len_offsets_2 1) (- 9223372036854775808)) (< (- len_offsets_2 1) 9223372036854775808))))
(check-sat)
(pop 1)
; goal: a sum fits in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_19 fact_11 fact_12 fact_13))
(assert (not (and (>= (+ (- len_offsets_2 1) 1) (- 9223372036854775808)) (< (+ (- len_offsets_2 1) 1) 9223372036854775808))))
(check-sat)
(pop 1)
; goal: a division is of a natural number by a positive one
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_19 fact_11 fact_12 fact_13))
(assert (not (>= len_members_4 0)))
(check-sat)
(pop 1)
; goal: a division is of a natural number by a positive one
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_19 fact_11 fact_12 fact_13))
(assert (not (> (+ (- len_offsets_2 1) 1) 0)))
(check-sat)
(pop 1)
; goal: a sum fits in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_19 fact_11 fact_12 fact_13 fact_14))
(assert (not (and (>= (+ quotient_16 1) (- 9223372036854775808)) (< (+ quotient_16 1) 9223372036854775808))))
(check-sat)
(pop 1)
; goal: a division is of a natural number by a positive one
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_19 fact_11 fact_12 fact_13 fact_14))
(assert (not (> (+ quotient_16 1) 0)))
(check-sat)
(pop 1)
; goal: a sum fits in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_19 fact_11 fact_12 fact_13 fact_14 fact_15))
(assert (not (and (>= (+ quotient_17 1) (- 9223372036854775808)) (< (+ quotient_17 1) 9223372036854775808))))
(check-sat)
(pop 1)
; goal: the loop goes forwards
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_19 fact_11 fact_12 fact_13 fact_14 fact_15))
(assert (not (> (+ quotient_17 1) 0)))
(check-sat)
(pop 1)
; goal: the loop feeds each edge once
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_19 fact_11 fact_12 fact_13 fact_14 fact_15))
(assert (not (= 0 (ite (< 0 (- len_offsets_2 1)) 0 (- len_offsets_2 1)))))
(check-sat)
(pop 1)
; goal: the loop ends with the edges
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_19 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17))
(assert (not (>= turn_18 (- len_offsets_2 1))))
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
(declare-fun unblocked_14 (Int) Bool)
(declare-fun first_15 () Int)
(declare-fun quotient_16 () Int)
(declare-fun quotient_17 () Int)
(declare-fun turn_18 () Int)
(declare-fun unblocked_19 (Int) Bool)
(declare-fun found_20 () Bool)
(declare-fun first_21 () Int)
(declare-fun len_22 () Int)
(declare-fun len_23 () Int)
(declare-fun unblocked_24 (Int) Bool)
(declare-fun found_25 () Bool)
(declare-fun first_26 () Int)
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
; invariant
(define-fun fact_10 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_11 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (> 0 i1)) (not (inside_10 i1)))))
; invariant
(define-fun fact_12 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_14 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_11 i2 i1)))))))))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_11 i2 i1))))) (unblocked_14 i1)))))
; contract of //
(define-fun fact_14 () Bool (and (>= quotient_16 0) (<= quotient_16 len_members_4)))
; contract of //
(define-fun fact_15 () Bool (and (>= quotient_17 0) (>= 65536 quotient_17)))
; any turn
(define-fun fact_16 () Bool (<= 0 turn_18))
; the branch taken
(define-fun fact_17 () Bool (< turn_18 (- len_offsets_2 1)))
; the branch taken
(define-fun fact_18 () Bool (not found_20))
; invariant
(define-fun fact_19 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_20 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 turn_18)) (not (inside_10 i1)))))
; invariant
(define-fun fact_21 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_19 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 turn_18)) (blocks_11 i2 i1)))))))))
; invariant
(define-fun fact_22 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 turn_18)) (blocks_11 i2 i1))))) (unblocked_19 i1)))))
; contract of a slice
(define-fun fact_23 () Bool (= len_22 (- (ite (< (+ (+ turn_18 (+ quotient_17 1)) 1) len_offsets_2) (+ (+ turn_18 (+ quotient_17 1)) 1) len_offsets_2) turn_18)))
; contract of a slice
(define-fun fact_24 () Bool (= len_23 (- (ite (< (offsets_3 (+ turn_18 (+ len_22 (- 1)))) len_members_4) (offsets_3 (+ turn_18 (+ len_22 (- 1)))) len_members_4) (offsets_3 (+ turn_18 0)))))
; the branch taken
(define-fun fact_25 () Bool (not found_25))
; invariant
(define-fun fact_26 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_27 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (+ turn_18 (- len_22 1)))) (not (inside_10 i1)))))
; invariant
(define-fun fact_28 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_24 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (+ turn_18 (- len_22 1)))) (blocks_11 i2 i1)))))))))
; invariant
(define-fun fact_29 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (+ turn_18 (- len_22 1)))) (blocks_11 i2 i1))))) (unblocked_24 i1)))))
; goal: a sum fits in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_26 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_26 fact_20 fact_21 fact_22))
(assert (not (and (>= (+ turn_18 (+ quotient_17 1)) (- 9223372036854775808)) (< (+ turn_18 (+ quotient_17 1)) 9223372036854775808))))
(check-sat)
(pop 1)
; goal: a sum fits in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_26 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_26 fact_20 fact_21 fact_22))
(assert (not (and (>= (+ (+ turn_18 (+ quotient_17 1)) 1) (- 9223372036854775808)) (< (+ (+ turn_18 (+ quotient_17 1)) 1) 9223372036854775808))))
(check-sat)
(pop 1)
; goal: a slice is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_26 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_26 fact_20 fact_21 fact_22))
(assert (not (and (>= turn_18 0) (<= turn_18 (+ (+ turn_18 (+ quotient_17 1)) 1)) (<= turn_18 len_offsets_2))))
(check-sat)
(pop 1)
; goal: an index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_26 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_26 fact_20 fact_21 fact_22 fact_23))
(assert (not (and (>= 0 0) (< 0 len_22))))
(check-sat)
(pop 1)
; goal: sums fit in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_26 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_26 fact_20 fact_21 fact_22 fact_23))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 turn_18) 0) (< (- i1 turn_18) len_22)) (and (>= (- (offsets_3 (+ turn_18 (- i1 turn_18))) (offsets_3 (+ turn_18 0))) (- 9223372036854775808)) (< (- (offsets_3 (+ turn_18 (- i1 turn_18))) (offsets_3 (+ turn_18 0))) 9223372036854775808))))))
(check-sat)
(pop 1)
; goal: an index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_26 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_26 fact_20 fact_21 fact_22 fact_23))
(assert (not (and (>= (+ len_22 (- 1)) 0) (< (+ len_22 (- 1)) len_22))))
(check-sat)
(pop 1)
; goal: a slice is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_26 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_26 fact_20 fact_21 fact_22 fact_23))
(assert (not (and (>= (offsets_3 (+ turn_18 0)) 0) (<= (offsets_3 (+ turn_18 0)) (offsets_3 (+ turn_18 (+ len_22 (- 1))))) (<= (offsets_3 (+ turn_18 0)) len_members_4))))
(check-sat)
(pop 1)
; goal: a block is the next edges
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_26 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_26 fact_20 fact_21 fact_22 fact_23 fact_24))
(assert (not (and (>= (- len_22 1) 0) (<= (+ turn_18 (- len_22 1)) (- len_offsets_2 1)))))
(check-sat)
(pop 1)
; goal: the right edges are passed on
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_26 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_26 fact_20 fact_21 fact_22 fact_23 fact_24))
(assert (not (= len_23 (- (offsets_3 (+ turn_18 (- len_22 1))) (offsets_3 turn_18)))))
(check-sat)
(pop 1)
; goal: the loop feeds each edge once
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_26 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_26 fact_20 fact_21 fact_22 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28 fact_29))
(assert (not (= (+ turn_18 (- len_22 1)) (ite (< (+ turn_18 (+ quotient_17 1)) (- len_offsets_2 1)) (+ turn_18 (+ quotient_17 1)) (- len_offsets_2 1)))))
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
(declare-fun unblocked_14 (Int) Bool)
(declare-fun first_15 () Int)
(declare-fun quotient_16 () Int)
(declare-fun quotient_17 () Int)
(declare-fun turn_18 () Int)
(declare-fun unblocked_19 (Int) Bool)
(declare-fun found_20 () Bool)
(declare-fun first_21 () Int)
(declare-fun len_22 () Int)
(declare-fun len_23 () Int)
(declare-fun unblocked_24 (Int) Bool)
(declare-fun found_25 () Bool)
(declare-fun len_contained_26 () Int)
(declare-fun contained_27 (Int) Int)
(declare-fun first_28 () Int)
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
; invariant
(define-fun fact_10 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_11 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (> 0 i1)) (not (inside_10 i1)))))
; invariant
(define-fun fact_12 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_14 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_11 i2 i1)))))))))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_11 i2 i1))))) (unblocked_14 i1)))))
; contract of //
(define-fun fact_14 () Bool (and (>= quotient_16 0) (<= quotient_16 len_members_4)))
; contract of //
(define-fun fact_15 () Bool (and (>= quotient_17 0) (>= 65536 quotient_17)))
; any turn
(define-fun fact_16 () Bool (<= 0 turn_18))
; the branch taken
(define-fun fact_17 () Bool (< turn_18 (- len_offsets_2 1)))
; the branch taken
(define-fun fact_18 () Bool (not found_20))
; invariant
(define-fun fact_19 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_20 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 turn_18)) (not (inside_10 i1)))))
; invariant
(define-fun fact_21 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_19 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 turn_18)) (blocks_11 i2 i1)))))))))
; invariant
(define-fun fact_22 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 turn_18)) (blocks_11 i2 i1))))) (unblocked_19 i1)))))
; contract of a slice
(define-fun fact_23 () Bool (= len_22 (- (ite (< (+ (+ turn_18 (+ quotient_17 1)) 1) len_offsets_2) (+ (+ turn_18 (+ quotient_17 1)) 1) len_offsets_2) turn_18)))
; contract of a slice
(define-fun fact_24 () Bool (= len_23 (- (ite (< (offsets_3 (+ turn_18 (+ len_22 (- 1)))) len_members_4) (offsets_3 (+ turn_18 (+ len_22 (- 1)))) len_members_4) (offsets_3 (+ turn_18 0)))))
; the branch taken
(define-fun fact_25 () Bool found_25)
; an array fits in memory
(define-fun fact_26 () Bool (and (>= len_contained_26 0) (< len_contained_26 4611686018427387904)))
; invariant
(define-fun fact_27 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_28 () Bool (and (and (>= first_28 0) (< first_28 (+ turn_18 (- len_22 1)))) (inside_10 first_28)))
; invariant
(define-fun fact_29 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 first_28)) (not (inside_10 i1)))))
; invariant
(define-fun fact_30 () Bool (= len_contained_26 (- (end_7 first_28) (start_6 first_28))))
; invariant
(define-fun fact_31 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_26)) (= (contained_27 i1) (members_5 (+ (start_6 first_28) i1))))))
; goal: the loop feeds each edge once
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_27 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_27 fact_20 fact_21 fact_22 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28 fact_29 fact_30 fact_31))
(assert (not (= (+ turn_18 (- len_22 1)) (ite (< (+ turn_18 (+ quotient_17 1)) (- len_offsets_2 1)) (+ turn_18 (+ quotient_17 1)) (- len_offsets_2 1)))))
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
(declare-fun unblocked_14 (Int) Bool)
(declare-fun first_15 () Int)
(declare-fun quotient_16 () Int)
(declare-fun quotient_17 () Int)
(declare-fun turn_18 () Int)
(declare-fun unblocked_19 (Int) Bool)
(declare-fun found_20 () Bool)
(declare-fun len_contained_21 () Int)
(declare-fun contained_22 (Int) Int)
(declare-fun first_23 () Int)
(declare-fun len_24 () Int)
(declare-fun len_25 () Int)
(declare-fun unblocked_26 (Int) Bool)
(declare-fun len_contained_27 () Int)
(declare-fun contained_28 (Int) Int)
(declare-fun first_29 () Int)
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
; invariant
(define-fun fact_10 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_11 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (> 0 i1)) (not (inside_10 i1)))))
; invariant
(define-fun fact_12 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_14 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_11 i2 i1)))))))))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_11 i2 i1))))) (unblocked_14 i1)))))
; contract of //
(define-fun fact_14 () Bool (and (>= quotient_16 0) (<= quotient_16 len_members_4)))
; contract of //
(define-fun fact_15 () Bool (and (>= quotient_17 0) (>= 65536 quotient_17)))
; any turn
(define-fun fact_16 () Bool (<= 0 turn_18))
; the branch taken
(define-fun fact_17 () Bool (< turn_18 (- len_offsets_2 1)))
; the branch taken
(define-fun fact_18 () Bool found_20)
; an array fits in memory
(define-fun fact_19 () Bool (and (>= len_contained_21 0) (< len_contained_21 4611686018427387904)))
; invariant
(define-fun fact_20 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_21 () Bool (and (and (>= first_23 0) (< first_23 turn_18)) (inside_10 first_23)))
; invariant
(define-fun fact_22 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 first_23)) (not (inside_10 i1)))))
; invariant
(define-fun fact_23 () Bool (= len_contained_21 (- (end_7 first_23) (start_6 first_23))))
; invariant
(define-fun fact_24 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_21)) (= (contained_22 i1) (members_5 (+ (start_6 first_23) i1))))))
; contract of a slice
(define-fun fact_25 () Bool (= len_24 (- (ite (< (+ (+ turn_18 (+ quotient_17 1)) 1) len_offsets_2) (+ (+ turn_18 (+ quotient_17 1)) 1) len_offsets_2) turn_18)))
; contract of a slice
(define-fun fact_26 () Bool (= len_25 (- (ite (< (offsets_3 (+ turn_18 (+ len_24 (- 1)))) len_members_4) (offsets_3 (+ turn_18 (+ len_24 (- 1)))) len_members_4) (offsets_3 (+ turn_18 0)))))
; an array fits in memory
(define-fun fact_27 () Bool (and (>= len_contained_27 0) (< len_contained_27 4611686018427387904)))
; invariant
(define-fun fact_28 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_29 () Bool (and (and (>= first_29 0) (< first_29 (+ turn_18 (- len_24 1)))) (inside_10 first_29)))
; invariant
(define-fun fact_30 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 first_29)) (not (inside_10 i1)))))
; invariant
(define-fun fact_31 () Bool (= len_contained_27 (- (end_7 first_29) (start_6 first_29))))
; invariant
(define-fun fact_32 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_27)) (= (contained_28 i1) (members_5 (+ (start_6 first_29) i1))))))
; goal: a sum fits in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_28 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_28 fact_21 fact_22 fact_23 fact_24))
(assert (not (and (>= (+ turn_18 (+ quotient_17 1)) (- 9223372036854775808)) (< (+ turn_18 (+ quotient_17 1)) 9223372036854775808))))
(check-sat)
(pop 1)
; goal: a sum fits in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_28 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_28 fact_21 fact_22 fact_23 fact_24))
(assert (not (and (>= (+ (+ turn_18 (+ quotient_17 1)) 1) (- 9223372036854775808)) (< (+ (+ turn_18 (+ quotient_17 1)) 1) 9223372036854775808))))
(check-sat)
(pop 1)
; goal: a slice is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_28 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_28 fact_21 fact_22 fact_23 fact_24))
(assert (not (and (>= turn_18 0) (<= turn_18 (+ (+ turn_18 (+ quotient_17 1)) 1)) (<= turn_18 len_offsets_2))))
(check-sat)
(pop 1)
; goal: an index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_28 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_28 fact_21 fact_22 fact_23 fact_24 fact_25))
(assert (not (and (>= 0 0) (< 0 len_24))))
(check-sat)
(pop 1)
; goal: sums fit in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_28 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_28 fact_21 fact_22 fact_23 fact_24 fact_25))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 turn_18) 0) (< (- i1 turn_18) len_24)) (and (>= (- (offsets_3 (+ turn_18 (- i1 turn_18))) (offsets_3 (+ turn_18 0))) (- 9223372036854775808)) (< (- (offsets_3 (+ turn_18 (- i1 turn_18))) (offsets_3 (+ turn_18 0))) 9223372036854775808))))))
(check-sat)
(pop 1)
; goal: an index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_28 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_28 fact_21 fact_22 fact_23 fact_24 fact_25))
(assert (not (and (>= (+ len_24 (- 1)) 0) (< (+ len_24 (- 1)) len_24))))
(check-sat)
(pop 1)
; goal: a slice is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_28 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_28 fact_21 fact_22 fact_23 fact_24 fact_25))
(assert (not (and (>= (offsets_3 (+ turn_18 0)) 0) (<= (offsets_3 (+ turn_18 0)) (offsets_3 (+ turn_18 (+ len_24 (- 1))))) (<= (offsets_3 (+ turn_18 0)) len_members_4))))
(check-sat)
(pop 1)
; goal: a block is the next edges
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_28 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_28 fact_21 fact_22 fact_23 fact_24 fact_25 fact_26))
(assert (not (and (>= (- len_24 1) 0) (<= (+ turn_18 (- len_24 1)) (- len_offsets_2 1)))))
(check-sat)
(pop 1)
; goal: the right edges are passed on
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_28 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_28 fact_21 fact_22 fact_23 fact_24 fact_25 fact_26))
(assert (not (= len_25 (- (offsets_3 (+ turn_18 (- len_24 1))) (offsets_3 turn_18)))))
(check-sat)
(pop 1)
; goal: the loop feeds each edge once
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_28 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_28 fact_21 fact_22 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28 fact_29 fact_30 fact_31 fact_32))
(assert (not (= (+ turn_18 (- len_24 1)) (ite (< (+ turn_18 (+ quotient_17 1)) (- len_offsets_2 1)) (+ turn_18 (+ quotient_17 1)) (- len_offsets_2 1)))))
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
(declare-fun unblocked_15 (Int) Bool)
(declare-fun first_16 () Int)
(declare-fun quotient_17 () Int)
(declare-fun quotient_18 () Int)
(declare-fun turn_19 () Int)
(declare-fun unblocked_20 (Int) Bool)
(declare-fun found_21 () Bool)
(declare-fun first_22 () Int)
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
; invariant
(define-fun fact_10 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_11 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (> 0 i1)) (not (inside_11 i1)))))
; invariant
(define-fun fact_12 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_15 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_12 i2 i1)))))))))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_12 i2 i1))))) (unblocked_15 i1)))))
; contract of //
(define-fun fact_14 () Bool (and (>= quotient_17 0) (<= quotient_17 len_members_4)))
; contract of //
(define-fun fact_15 () Bool (and (>= quotient_18 0) (>= 65536 quotient_18)))
; any turn
(define-fun fact_16 () Bool (<= 0 turn_19))
; the branch taken
(define-fun fact_17 () Bool (not (< turn_19 (- len_offsets_2 1))))
; the branch taken
(define-fun fact_18 () Bool (not found_21))
; invariant
(define-fun fact_19 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_20 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_11 i1)))))
; invariant
(define-fun fact_21 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_20 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_12 i2 i1)))))))))
; invariant
(define-fun fact_22 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_12 i2 i1))))) (unblocked_20 i1)))))
; goal: a sum fits in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_19 fact_11 fact_12 fact_13))
(assert (not (and (>= (- len_offsets_2 1) (- 9223372036854775808)) (< (- len_offsets_2 1) 9223372036854775808))))
(check-sat)
(pop 1)
; goal: a sum fits in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_19 fact_11 fact_12 fact_13))
(assert (not (and (>= (+ (- len_offsets_2 1) 1) (- 9223372036854775808)) (< (+ (- len_offsets_2 1) 1) 9223372036854775808))))
(check-sat)
(pop 1)
; goal: a division is of a natural number by a positive one
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_19 fact_11 fact_12 fact_13))
(assert (not (>= len_members_4 0)))
(check-sat)
(pop 1)
; goal: a division is of a natural number by a positive one
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_19 fact_11 fact_12 fact_13))
(assert (not (> (+ (- len_offsets_2 1) 1) 0)))
(check-sat)
(pop 1)
; goal: a sum fits in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_19 fact_11 fact_12 fact_13 fact_14))
(assert (not (and (>= (+ quotient_17 1) (- 9223372036854775808)) (< (+ quotient_17 1) 9223372036854775808))))
(check-sat)
(pop 1)
; goal: a division is of a natural number by a positive one
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_19 fact_11 fact_12 fact_13 fact_14))
(assert (not (> (+ quotient_17 1) 0)))
(check-sat)
(pop 1)
; goal: a sum fits in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_19 fact_11 fact_12 fact_13 fact_14 fact_15))
(assert (not (and (>= (+ quotient_18 1) (- 9223372036854775808)) (< (+ quotient_18 1) 9223372036854775808))))
(check-sat)
(pop 1)
; goal: the loop goes forwards
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_19 fact_11 fact_12 fact_13 fact_14 fact_15))
(assert (not (> (+ quotient_18 1) 0)))
(check-sat)
(pop 1)
; goal: the loop feeds each edge once
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_19 fact_11 fact_12 fact_13 fact_14 fact_15))
(assert (not (= 0 (ite (< 0 (- len_offsets_2 1)) 0 (- len_offsets_2 1)))))
(check-sat)
(pop 1)
; goal: the loop ends with the edges
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_19 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17))
(assert (not (>= turn_19 (- len_offsets_2 1))))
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
(declare-fun unblocked_15 (Int) Bool)
(declare-fun first_16 () Int)
(declare-fun quotient_17 () Int)
(declare-fun quotient_18 () Int)
(declare-fun turn_19 () Int)
(declare-fun unblocked_20 (Int) Bool)
(declare-fun found_21 () Bool)
(declare-fun first_22 () Int)
(declare-fun len_23 () Int)
(declare-fun len_24 () Int)
(declare-fun unblocked_25 (Int) Bool)
(declare-fun found_26 () Bool)
(declare-fun first_27 () Int)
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
; invariant
(define-fun fact_10 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_11 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (> 0 i1)) (not (inside_11 i1)))))
; invariant
(define-fun fact_12 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_15 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_12 i2 i1)))))))))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_12 i2 i1))))) (unblocked_15 i1)))))
; contract of //
(define-fun fact_14 () Bool (and (>= quotient_17 0) (<= quotient_17 len_members_4)))
; contract of //
(define-fun fact_15 () Bool (and (>= quotient_18 0) (>= 65536 quotient_18)))
; any turn
(define-fun fact_16 () Bool (<= 0 turn_19))
; the branch taken
(define-fun fact_17 () Bool (< turn_19 (- len_offsets_2 1)))
; the branch taken
(define-fun fact_18 () Bool (not found_21))
; invariant
(define-fun fact_19 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_20 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 turn_19)) (not (inside_11 i1)))))
; invariant
(define-fun fact_21 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_20 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 turn_19)) (blocks_12 i2 i1)))))))))
; invariant
(define-fun fact_22 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 turn_19)) (blocks_12 i2 i1))))) (unblocked_20 i1)))))
; contract of a slice
(define-fun fact_23 () Bool (= len_23 (- (ite (< (+ (+ turn_19 (+ quotient_18 1)) 1) len_offsets_2) (+ (+ turn_19 (+ quotient_18 1)) 1) len_offsets_2) turn_19)))
; contract of a slice
(define-fun fact_24 () Bool (= len_24 (- (ite (< (offsets_3 (+ turn_19 (+ len_23 (- 1)))) len_members_4) (offsets_3 (+ turn_19 (+ len_23 (- 1)))) len_members_4) (offsets_3 (+ turn_19 0)))))
; the branch taken
(define-fun fact_25 () Bool (not found_26))
; invariant
(define-fun fact_26 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_27 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (+ turn_19 (- len_23 1)))) (not (inside_11 i1)))))
; invariant
(define-fun fact_28 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_25 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (+ turn_19 (- len_23 1)))) (blocks_12 i2 i1)))))))))
; invariant
(define-fun fact_29 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (+ turn_19 (- len_23 1)))) (blocks_12 i2 i1))))) (unblocked_25 i1)))))
; goal: a sum fits in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_26 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_26 fact_20 fact_21 fact_22))
(assert (not (and (>= (+ turn_19 (+ quotient_18 1)) (- 9223372036854775808)) (< (+ turn_19 (+ quotient_18 1)) 9223372036854775808))))
(check-sat)
(pop 1)
; goal: a sum fits in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_26 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_26 fact_20 fact_21 fact_22))
(assert (not (and (>= (+ (+ turn_19 (+ quotient_18 1)) 1) (- 9223372036854775808)) (< (+ (+ turn_19 (+ quotient_18 1)) 1) 9223372036854775808))))
(check-sat)
(pop 1)
; goal: a slice is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_26 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_26 fact_20 fact_21 fact_22))
(assert (not (and (>= turn_19 0) (<= turn_19 (+ (+ turn_19 (+ quotient_18 1)) 1)) (<= turn_19 len_offsets_2))))
(check-sat)
(pop 1)
; goal: an index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_26 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_26 fact_20 fact_21 fact_22 fact_23))
(assert (not (and (>= 0 0) (< 0 len_23))))
(check-sat)
(pop 1)
; goal: sums fit in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_26 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_26 fact_20 fact_21 fact_22 fact_23))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 turn_19) 0) (< (- i1 turn_19) len_23)) (and (>= (- (offsets_3 (+ turn_19 (- i1 turn_19))) (offsets_3 (+ turn_19 0))) (- 9223372036854775808)) (< (- (offsets_3 (+ turn_19 (- i1 turn_19))) (offsets_3 (+ turn_19 0))) 9223372036854775808))))))
(check-sat)
(pop 1)
; goal: an index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_26 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_26 fact_20 fact_21 fact_22 fact_23))
(assert (not (and (>= (+ len_23 (- 1)) 0) (< (+ len_23 (- 1)) len_23))))
(check-sat)
(pop 1)
; goal: a slice is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_26 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_26 fact_20 fact_21 fact_22 fact_23))
(assert (not (and (>= (offsets_3 (+ turn_19 0)) 0) (<= (offsets_3 (+ turn_19 0)) (offsets_3 (+ turn_19 (+ len_23 (- 1))))) (<= (offsets_3 (+ turn_19 0)) len_members_4))))
(check-sat)
(pop 1)
; goal: a block is the next edges
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_26 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_26 fact_20 fact_21 fact_22 fact_23 fact_24))
(assert (not (and (>= (- len_23 1) 0) (<= (+ turn_19 (- len_23 1)) (- len_offsets_2 1)))))
(check-sat)
(pop 1)
; goal: the right edges are passed on
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_26 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_26 fact_20 fact_21 fact_22 fact_23 fact_24))
(assert (not (= len_24 (- (offsets_3 (+ turn_19 (- len_23 1))) (offsets_3 turn_19)))))
(check-sat)
(pop 1)
; goal: the loop feeds each edge once
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_26 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_26 fact_20 fact_21 fact_22 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28 fact_29))
(assert (not (= (+ turn_19 (- len_23 1)) (ite (< (+ turn_19 (+ quotient_18 1)) (- len_offsets_2 1)) (+ turn_19 (+ quotient_18 1)) (- len_offsets_2 1)))))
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
(declare-fun unblocked_15 (Int) Bool)
(declare-fun first_16 () Int)
(declare-fun quotient_17 () Int)
(declare-fun quotient_18 () Int)
(declare-fun turn_19 () Int)
(declare-fun unblocked_20 (Int) Bool)
(declare-fun found_21 () Bool)
(declare-fun first_22 () Int)
(declare-fun len_23 () Int)
(declare-fun len_24 () Int)
(declare-fun unblocked_25 (Int) Bool)
(declare-fun found_26 () Bool)
(declare-fun len_contained_27 () Int)
(declare-fun contained_28 (Int) Int)
(declare-fun first_29 () Int)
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
; invariant
(define-fun fact_10 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_11 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (> 0 i1)) (not (inside_11 i1)))))
; invariant
(define-fun fact_12 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_15 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_12 i2 i1)))))))))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_12 i2 i1))))) (unblocked_15 i1)))))
; contract of //
(define-fun fact_14 () Bool (and (>= quotient_17 0) (<= quotient_17 len_members_4)))
; contract of //
(define-fun fact_15 () Bool (and (>= quotient_18 0) (>= 65536 quotient_18)))
; any turn
(define-fun fact_16 () Bool (<= 0 turn_19))
; the branch taken
(define-fun fact_17 () Bool (< turn_19 (- len_offsets_2 1)))
; the branch taken
(define-fun fact_18 () Bool (not found_21))
; invariant
(define-fun fact_19 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_20 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 turn_19)) (not (inside_11 i1)))))
; invariant
(define-fun fact_21 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_20 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 turn_19)) (blocks_12 i2 i1)))))))))
; invariant
(define-fun fact_22 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 turn_19)) (blocks_12 i2 i1))))) (unblocked_20 i1)))))
; contract of a slice
(define-fun fact_23 () Bool (= len_23 (- (ite (< (+ (+ turn_19 (+ quotient_18 1)) 1) len_offsets_2) (+ (+ turn_19 (+ quotient_18 1)) 1) len_offsets_2) turn_19)))
; contract of a slice
(define-fun fact_24 () Bool (= len_24 (- (ite (< (offsets_3 (+ turn_19 (+ len_23 (- 1)))) len_members_4) (offsets_3 (+ turn_19 (+ len_23 (- 1)))) len_members_4) (offsets_3 (+ turn_19 0)))))
; the branch taken
(define-fun fact_25 () Bool found_26)
; an array fits in memory
(define-fun fact_26 () Bool (and (>= len_contained_27 0) (< len_contained_27 4611686018427387904)))
; invariant
(define-fun fact_27 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_28 () Bool (and (and (>= first_29 0) (< first_29 (+ turn_19 (- len_23 1)))) (inside_11 first_29)))
; invariant
(define-fun fact_29 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 first_29)) (not (inside_11 i1)))))
; invariant
(define-fun fact_30 () Bool (= len_contained_27 (- (end_7 first_29) (start_6 first_29))))
; invariant
(define-fun fact_31 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_27)) (= (contained_28 i1) (members_5 (+ (start_6 first_29) i1))))))
; goal: the loop feeds each edge once
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_27 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_27 fact_20 fact_21 fact_22 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28 fact_29 fact_30 fact_31))
(assert (not (= (+ turn_19 (- len_23 1)) (ite (< (+ turn_19 (+ quotient_18 1)) (- len_offsets_2 1)) (+ turn_19 (+ quotient_18 1)) (- len_offsets_2 1)))))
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
(declare-fun unblocked_15 (Int) Bool)
(declare-fun first_16 () Int)
(declare-fun quotient_17 () Int)
(declare-fun quotient_18 () Int)
(declare-fun turn_19 () Int)
(declare-fun unblocked_20 (Int) Bool)
(declare-fun found_21 () Bool)
(declare-fun len_contained_22 () Int)
(declare-fun contained_23 (Int) Int)
(declare-fun first_24 () Int)
(declare-fun len_25 () Int)
(declare-fun len_26 () Int)
(declare-fun unblocked_27 (Int) Bool)
(declare-fun len_contained_28 () Int)
(declare-fun contained_29 (Int) Int)
(declare-fun first_30 () Int)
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
; invariant
(define-fun fact_10 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_11 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (> 0 i1)) (not (inside_11 i1)))))
; invariant
(define-fun fact_12 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_15 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_12 i2 i1)))))))))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_12 i2 i1))))) (unblocked_15 i1)))))
; contract of //
(define-fun fact_14 () Bool (and (>= quotient_17 0) (<= quotient_17 len_members_4)))
; contract of //
(define-fun fact_15 () Bool (and (>= quotient_18 0) (>= 65536 quotient_18)))
; any turn
(define-fun fact_16 () Bool (<= 0 turn_19))
; the branch taken
(define-fun fact_17 () Bool (< turn_19 (- len_offsets_2 1)))
; the branch taken
(define-fun fact_18 () Bool found_21)
; an array fits in memory
(define-fun fact_19 () Bool (and (>= len_contained_22 0) (< len_contained_22 4611686018427387904)))
; invariant
(define-fun fact_20 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_21 () Bool (and (and (>= first_24 0) (< first_24 turn_19)) (inside_11 first_24)))
; invariant
(define-fun fact_22 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 first_24)) (not (inside_11 i1)))))
; invariant
(define-fun fact_23 () Bool (= len_contained_22 (- (end_7 first_24) (start_6 first_24))))
; invariant
(define-fun fact_24 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_22)) (= (contained_23 i1) (members_5 (+ (start_6 first_24) i1))))))
; contract of a slice
(define-fun fact_25 () Bool (= len_25 (- (ite (< (+ (+ turn_19 (+ quotient_18 1)) 1) len_offsets_2) (+ (+ turn_19 (+ quotient_18 1)) 1) len_offsets_2) turn_19)))
; contract of a slice
(define-fun fact_26 () Bool (= len_26 (- (ite (< (offsets_3 (+ turn_19 (+ len_25 (- 1)))) len_members_4) (offsets_3 (+ turn_19 (+ len_25 (- 1)))) len_members_4) (offsets_3 (+ turn_19 0)))))
; an array fits in memory
(define-fun fact_27 () Bool (and (>= len_contained_28 0) (< len_contained_28 4611686018427387904)))
; invariant
(define-fun fact_28 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_29 () Bool (and (and (>= first_30 0) (< first_30 (+ turn_19 (- len_25 1)))) (inside_11 first_30)))
; invariant
(define-fun fact_30 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 first_30)) (not (inside_11 i1)))))
; invariant
(define-fun fact_31 () Bool (= len_contained_28 (- (end_7 first_30) (start_6 first_30))))
; invariant
(define-fun fact_32 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_28)) (= (contained_29 i1) (members_5 (+ (start_6 first_30) i1))))))
; goal: a sum fits in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_28 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_28 fact_21 fact_22 fact_23 fact_24))
(assert (not (and (>= (+ turn_19 (+ quotient_18 1)) (- 9223372036854775808)) (< (+ turn_19 (+ quotient_18 1)) 9223372036854775808))))
(check-sat)
(pop 1)
; goal: a sum fits in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_28 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_28 fact_21 fact_22 fact_23 fact_24))
(assert (not (and (>= (+ (+ turn_19 (+ quotient_18 1)) 1) (- 9223372036854775808)) (< (+ (+ turn_19 (+ quotient_18 1)) 1) 9223372036854775808))))
(check-sat)
(pop 1)
; goal: a slice is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_28 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_28 fact_21 fact_22 fact_23 fact_24))
(assert (not (and (>= turn_19 0) (<= turn_19 (+ (+ turn_19 (+ quotient_18 1)) 1)) (<= turn_19 len_offsets_2))))
(check-sat)
(pop 1)
; goal: an index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_28 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_28 fact_21 fact_22 fact_23 fact_24 fact_25))
(assert (not (and (>= 0 0) (< 0 len_25))))
(check-sat)
(pop 1)
; goal: sums fit in 64 bits
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_28 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_28 fact_21 fact_22 fact_23 fact_24 fact_25))
(assert (not (forall ((i1 Int)) (=> (and (>= (- i1 turn_19) 0) (< (- i1 turn_19) len_25)) (and (>= (- (offsets_3 (+ turn_19 (- i1 turn_19))) (offsets_3 (+ turn_19 0))) (- 9223372036854775808)) (< (- (offsets_3 (+ turn_19 (- i1 turn_19))) (offsets_3 (+ turn_19 0))) 9223372036854775808))))))
(check-sat)
(pop 1)
; goal: an index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_28 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_28 fact_21 fact_22 fact_23 fact_24 fact_25))
(assert (not (and (>= (+ len_25 (- 1)) 0) (< (+ len_25 (- 1)) len_25))))
(check-sat)
(pop 1)
; goal: a slice is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_28 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_28 fact_21 fact_22 fact_23 fact_24 fact_25))
(assert (not (and (>= (offsets_3 (+ turn_19 0)) 0) (<= (offsets_3 (+ turn_19 0)) (offsets_3 (+ turn_19 (+ len_25 (- 1))))) (<= (offsets_3 (+ turn_19 0)) len_members_4))))
(check-sat)
(pop 1)
; goal: a block is the next edges
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_28 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_28 fact_21 fact_22 fact_23 fact_24 fact_25 fact_26))
(assert (not (and (>= (- len_25 1) 0) (<= (+ turn_19 (- len_25 1)) (- len_offsets_2 1)))))
(check-sat)
(pop 1)
; goal: the right edges are passed on
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_28 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_28 fact_21 fact_22 fact_23 fact_24 fact_25 fact_26))
(assert (not (= len_26 (- (offsets_3 (+ turn_19 (- len_25 1))) (offsets_3 turn_19)))))
(check-sat)
(pop 1)
; goal: the loop feeds each edge once
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_28 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_28 fact_21 fact_22 fact_23 fact_24 fact_25 fact_26 fact_27 fact_28 fact_29 fact_30 fact_31 fact_32))
(assert (not (= (+ turn_19 (- len_25 1)) (ite (< (+ turn_19 (+ quotient_18 1)) (- len_offsets_2 1)) (+ turn_19 (+ quotient_18 1)) (- len_offsets_2 1)))))
(check-sat)
(pop 1)
(pop 1)

; certifier.code, verdict: After the last edge, the verdict is the criterion, with the first witness against it.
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
(declare-fun found_15 () Bool)
(declare-fun first_16 () Int)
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
; the branch taken
(define-fun fact_10 () Bool (not found_15))
; invariant
(define-fun fact_11 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_12 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_10 i1)))))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_14 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_11 i2 i1)))))))))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_11 i2 i1))))) (unblocked_14 i1)))))
; the branch taken
(define-fun fact_15 () Bool (not (exists ((i1 Int)) (and (and (>= i1 0) (< i1 len_outside_0)) (unblocked_14 i1)))))
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15))
(assert (not (= (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_10 i1)))) true)))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15))
(assert (not (= (and true (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_10 i1)))) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_11 i2 i1))))))))) true)))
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
(declare-fun found_15 () Bool)
(declare-fun first_16 () Int)
(declare-fun argmax_17 () Int)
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
; the branch taken
(define-fun fact_10 () Bool (not found_15))
; invariant
(define-fun fact_11 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_12 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_10 i1)))))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_14 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_11 i2 i1)))))))))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_11 i2 i1))))) (unblocked_14 i1)))))
; the branch taken
(define-fun fact_15 () Bool (exists ((i1 Int)) (and (and (>= i1 0) (< i1 len_outside_0)) (unblocked_14 i1))))
; contract of argmax
(define-fun fact_16 () Bool (and (>= argmax_17 0) (< argmax_17 len_outside_0)))
; contract of argmax
(define-fun fact_17 () Bool (unblocked_14 argmax_17))
; contract of argmax
(define-fun fact_18 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 argmax_17)) (not (unblocked_14 i1)))))
; the branch taken
(define-fun fact_19 () Bool (not (= argmax_17 labelled_none_12)))
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (= (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_10 i1)))) true)))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (= (and true (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_10 i1)))) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_11 i2 i1))))))))) false)))
(check-sat)
(pop 1)
; goal: the witness is the first there is
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (and (outside_1 argmax_17) (not (exists ((i1 Int)) (and (and (>= i1 0) (< i1 (- len_offsets_2 1))) (blocks_11 i1 argmax_17)))))))
(check-sat)
(pop 1)
; goal: the witness is the first there is
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 argmax_17)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_11 i2 i1))))))))))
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
(declare-fun found_15 () Bool)
(declare-fun first_16 () Int)
(declare-fun argmax_17 () Int)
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
; the branch taken
(define-fun fact_10 () Bool (not found_15))
; invariant
(define-fun fact_11 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_12 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_10 i1)))))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_14 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_11 i2 i1)))))))))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_11 i2 i1))))) (unblocked_14 i1)))))
; the branch taken
(define-fun fact_15 () Bool (exists ((i1 Int)) (and (and (>= i1 0) (< i1 len_outside_0)) (unblocked_14 i1))))
; contract of argmax
(define-fun fact_16 () Bool (and (>= argmax_17 0) (< argmax_17 len_outside_0)))
; contract of argmax
(define-fun fact_17 () Bool (unblocked_14 argmax_17))
; contract of argmax
(define-fun fact_18 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 argmax_17)) (not (unblocked_14 i1)))))
; the branch taken
(define-fun fact_19 () Bool (= argmax_17 labelled_none_12))
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (= (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_10 i1)))) true)))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (= (and true (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_10 i1)))) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_11 i2 i1))))))))) false)))
(check-sat)
(pop 1)
; goal: the witness is the first there is
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (and (>= labelled_none_12 0) (< labelled_none_12 len_outside_0))))
(check-sat)
(pop 1)
; goal: the witness is the first there is
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (and (outside_1 labelled_none_12) (not (exists ((i1 Int)) (and (and (>= i1 0) (< i1 (- len_offsets_2 1))) (blocks_11 i1 labelled_none_12)))))))
(check-sat)
(pop 1)
; goal: the witness is the first there is
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 labelled_none_12)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_11 i2 i1))))))))))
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
(declare-fun found_15 () Bool)
(declare-fun len_contained_16 () Int)
(declare-fun contained_17 (Int) Int)
(declare-fun first_18 () Int)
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
; the branch taken
(define-fun fact_10 () Bool found_15)
; an array fits in memory
(define-fun fact_11 () Bool (and (>= len_contained_16 0) (< len_contained_16 4611686018427387904)))
; invariant
(define-fun fact_12 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_13 () Bool (and (and (>= first_18 0) (< first_18 (- len_offsets_2 1))) (inside_10 first_18)))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 first_18)) (not (inside_10 i1)))))
; invariant
(define-fun fact_15 () Bool (= len_contained_16 (- (end_7 first_18) (start_6 first_18))))
; invariant
(define-fun fact_16 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_16)) (= (contained_17 i1) (members_5 (+ (start_6 first_18) i1))))))
; the branch taken
(define-fun fact_17 () Bool (not (exists ((i1 Int)) (and (and (>= i1 0) (< i1 len_outside_0)) (unblocked_14 i1)))))
; goal: a label's index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_16)) (and (>= (contained_17 i1) 0) (< (contained_17 i1) len_outside_0))))))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17))
(assert (not (= (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_10 i1)))) false)))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17))
(assert (not (= (and true (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_10 i1)))) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_11 i2 i1))))))))) false)))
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
(declare-fun found_15 () Bool)
(declare-fun len_contained_16 () Int)
(declare-fun contained_17 (Int) Int)
(declare-fun first_18 () Int)
(declare-fun argmax_19 () Int)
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
; the branch taken
(define-fun fact_10 () Bool found_15)
; an array fits in memory
(define-fun fact_11 () Bool (and (>= len_contained_16 0) (< len_contained_16 4611686018427387904)))
; invariant
(define-fun fact_12 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_13 () Bool (and (and (>= first_18 0) (< first_18 (- len_offsets_2 1))) (inside_10 first_18)))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 first_18)) (not (inside_10 i1)))))
; invariant
(define-fun fact_15 () Bool (= len_contained_16 (- (end_7 first_18) (start_6 first_18))))
; invariant
(define-fun fact_16 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_16)) (= (contained_17 i1) (members_5 (+ (start_6 first_18) i1))))))
; the branch taken
(define-fun fact_17 () Bool (exists ((i1 Int)) (and (and (>= i1 0) (< i1 len_outside_0)) (unblocked_14 i1))))
; contract of argmax
(define-fun fact_18 () Bool (and (>= argmax_19 0) (< argmax_19 len_outside_0)))
; contract of argmax
(define-fun fact_19 () Bool (unblocked_14 argmax_19))
; contract of argmax
(define-fun fact_20 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 argmax_19)) (not (unblocked_14 i1)))))
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (= (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_10 i1)))) false)))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (= (and true (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_10 i1)))) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_11 i2 i1))))))))) false)))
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
(declare-fun found_16 () Bool)
(declare-fun first_17 () Int)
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
; the branch taken
(define-fun fact_10 () Bool (not found_16))
; invariant
(define-fun fact_11 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_12 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_11 i1)))))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_15 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_12 i2 i1)))))))))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_12 i2 i1))))) (unblocked_15 i1)))))
; the branch taken
(define-fun fact_15 () Bool (not (exists ((i1 Int)) (and (and (>= i1 0) (< i1 len_outside_0)) (unblocked_15 i1)))))
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15))
(assert (not (= (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_11 i1)))) true)))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15))
(assert (not (= (and true (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_11 i1)))) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_12 i2 i1))))))))) true)))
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
(declare-fun found_16 () Bool)
(declare-fun first_17 () Int)
(declare-fun argmax_18 () Int)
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
; the branch taken
(define-fun fact_10 () Bool (not found_16))
; invariant
(define-fun fact_11 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_12 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_11 i1)))))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_15 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_12 i2 i1)))))))))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_12 i2 i1))))) (unblocked_15 i1)))))
; the branch taken
(define-fun fact_15 () Bool (exists ((i1 Int)) (and (and (>= i1 0) (< i1 len_outside_0)) (unblocked_15 i1))))
; contract of argmax
(define-fun fact_16 () Bool (and (>= argmax_18 0) (< argmax_18 len_outside_0)))
; contract of argmax
(define-fun fact_17 () Bool (unblocked_15 argmax_18))
; contract of argmax
(define-fun fact_18 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 argmax_18)) (not (unblocked_15 i1)))))
; the branch taken
(define-fun fact_19 () Bool (not (= argmax_18 labelled_none_13)))
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (= (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_11 i1)))) true)))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (= (and true (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_11 i1)))) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_12 i2 i1))))))))) false)))
(check-sat)
(pop 1)
; goal: the witness is the first there is
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (and (outside_1 argmax_18) (not (exists ((i1 Int)) (and (and (>= i1 0) (< i1 (- len_offsets_2 1))) (blocks_12 i1 argmax_18)))))))
(check-sat)
(pop 1)
; goal: the witness is the first there is
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 argmax_18)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_12 i2 i1))))))))))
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
(declare-fun found_16 () Bool)
(declare-fun first_17 () Int)
(declare-fun argmax_18 () Int)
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
; the branch taken
(define-fun fact_10 () Bool (not found_16))
; invariant
(define-fun fact_11 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_12 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_11 i1)))))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_15 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_12 i2 i1)))))))))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_12 i2 i1))))) (unblocked_15 i1)))))
; the branch taken
(define-fun fact_15 () Bool (exists ((i1 Int)) (and (and (>= i1 0) (< i1 len_outside_0)) (unblocked_15 i1))))
; contract of argmax
(define-fun fact_16 () Bool (and (>= argmax_18 0) (< argmax_18 len_outside_0)))
; contract of argmax
(define-fun fact_17 () Bool (unblocked_15 argmax_18))
; contract of argmax
(define-fun fact_18 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 argmax_18)) (not (unblocked_15 i1)))))
; the branch taken
(define-fun fact_19 () Bool (= argmax_18 labelled_none_13))
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (= (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_11 i1)))) true)))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (= (and true (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_11 i1)))) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_12 i2 i1))))))))) false)))
(check-sat)
(pop 1)
; goal: the witness is the first there is
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (and (>= labelled_none_13 0) (< labelled_none_13 len_outside_0))))
(check-sat)
(pop 1)
; goal: the witness is the first there is
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (and (outside_1 labelled_none_13) (not (exists ((i1 Int)) (and (and (>= i1 0) (< i1 (- len_offsets_2 1))) (blocks_12 i1 labelled_none_13)))))))
(check-sat)
(pop 1)
; goal: the witness is the first there is
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 labelled_none_13)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_12 i2 i1))))))))))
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
(declare-fun found_16 () Bool)
(declare-fun len_contained_17 () Int)
(declare-fun contained_18 (Int) Int)
(declare-fun first_19 () Int)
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
; the branch taken
(define-fun fact_10 () Bool found_16)
; an array fits in memory
(define-fun fact_11 () Bool (and (>= len_contained_17 0) (< len_contained_17 4611686018427387904)))
; invariant
(define-fun fact_12 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_13 () Bool (and (and (>= first_19 0) (< first_19 (- len_offsets_2 1))) (inside_11 first_19)))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 first_19)) (not (inside_11 i1)))))
; invariant
(define-fun fact_15 () Bool (= len_contained_17 (- (end_7 first_19) (start_6 first_19))))
; invariant
(define-fun fact_16 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_17)) (= (contained_18 i1) (members_5 (+ (start_6 first_19) i1))))))
; the branch taken
(define-fun fact_17 () Bool (not (exists ((i1 Int)) (and (and (>= i1 0) (< i1 len_outside_0)) (unblocked_15 i1)))))
; goal: a label's index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_17)) (and (>= (contained_18 i1) 0) (< (contained_18 i1) len_outside_0))))))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17))
(assert (not (= (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_11 i1)))) false)))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17))
(assert (not (= (and true (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_11 i1)))) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_12 i2 i1))))))))) false)))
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
(declare-fun found_16 () Bool)
(declare-fun len_contained_17 () Int)
(declare-fun contained_18 (Int) Int)
(declare-fun first_19 () Int)
(declare-fun argmax_20 () Int)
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
; the branch taken
(define-fun fact_10 () Bool found_16)
; an array fits in memory
(define-fun fact_11 () Bool (and (>= len_contained_17 0) (< len_contained_17 4611686018427387904)))
; invariant
(define-fun fact_12 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_13 () Bool (and (and (>= first_19 0) (< first_19 (- len_offsets_2 1))) (inside_11 first_19)))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 first_19)) (not (inside_11 i1)))))
; invariant
(define-fun fact_15 () Bool (= len_contained_17 (- (end_7 first_19) (start_6 first_19))))
; invariant
(define-fun fact_16 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_17)) (= (contained_18 i1) (members_5 (+ (start_6 first_19) i1))))))
; the branch taken
(define-fun fact_17 () Bool (exists ((i1 Int)) (and (and (>= i1 0) (< i1 len_outside_0)) (unblocked_15 i1))))
; contract of argmax
(define-fun fact_18 () Bool (and (>= argmax_20 0) (< argmax_20 len_outside_0)))
; contract of argmax
(define-fun fact_19 () Bool (unblocked_15 argmax_20))
; contract of argmax
(define-fun fact_20 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 argmax_20)) (not (unblocked_15 i1)))))
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (= (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_11 i1)))) false)))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (= (and true (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_11 i1)))) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_12 i2 i1))))))))) false)))
(check-sat)
(pop 1)
(pop 1)

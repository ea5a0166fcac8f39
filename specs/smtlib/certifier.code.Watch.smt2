; certifier.code, Watch: So is that on a stream, in blocks of any sizes, and there is none before its end.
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
(declare-fun inside_9 (Int) Bool)
(declare-fun blocks_10 (Int Int) Bool)
(declare-fun labelled_none_11 () Int)
(declare-fun first_12 () Int)
(declare-fun goes_on_13 () Bool)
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
; the criterion
(define-fun fact_7 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_9 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_10 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)))))))))))))
; the branch taken
(define-fun fact_9 () Bool (not hitting_set_8))
; the branch taken
(define-fun fact_10 () Bool (not goes_on_13))
; the branch taken
(define-fun fact_11 () Bool (not found_15))
; invariant
(define-fun fact_12 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_14 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1)))))))))
; invariant
(define-fun fact_15 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1))))) (unblocked_14 i1)))))
; the branch taken
(define-fun fact_16 () Bool (not (exists ((i1 Int)) (and (and (>= i1 0) (< i1 len_outside_0)) (unblocked_14 i1)))))
; goal: a scan keeps the set that it was given
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (= (not (= (outside_1 i1) hitting_set_8)) (outside_1 i1))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (> 0 i1)) (not (inside_9 i1))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (not (= (outside_1 i1) hitting_set_8)) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_10 i2 i1))))))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_10 i2 i1))))) (not (= (outside_1 i1) hitting_set_8)))))))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16))
(assert (not (= (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))) true)))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16))
(assert (not (= (and true (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1))))))))) true)))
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
(declare-fun inside_9 (Int) Bool)
(declare-fun blocks_10 (Int Int) Bool)
(declare-fun labelled_none_11 () Int)
(declare-fun first_12 () Int)
(declare-fun goes_on_13 () Bool)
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
; the criterion
(define-fun fact_7 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_9 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_10 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)))))))))))))
; the branch taken
(define-fun fact_9 () Bool (not hitting_set_8))
; the branch taken
(define-fun fact_10 () Bool (not goes_on_13))
; the branch taken
(define-fun fact_11 () Bool (not found_15))
; invariant
(define-fun fact_12 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_14 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1)))))))))
; invariant
(define-fun fact_15 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1))))) (unblocked_14 i1)))))
; the branch taken
(define-fun fact_16 () Bool (exists ((i1 Int)) (and (and (>= i1 0) (< i1 len_outside_0)) (unblocked_14 i1))))
; contract of argmax
(define-fun fact_17 () Bool (and (>= argmax_17 0) (< argmax_17 len_outside_0)))
; contract of argmax
(define-fun fact_18 () Bool (unblocked_14 argmax_17))
; contract of argmax
(define-fun fact_19 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 argmax_17)) (not (unblocked_14 i1)))))
; the branch taken
(define-fun fact_20 () Bool (not (= argmax_17 labelled_none_11)))
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (= (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))) true)))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (= (and true (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1))))))))) false)))
(check-sat)
(pop 1)
; goal: the witness is the first there is
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (and (outside_1 argmax_17) (not (exists ((i1 Int)) (and (and (>= i1 0) (< i1 (- len_offsets_2 1))) (blocks_10 i1 argmax_17)))))))
(check-sat)
(pop 1)
; goal: the witness is the first there is
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 argmax_17)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1))))))))))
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
(declare-fun inside_9 (Int) Bool)
(declare-fun blocks_10 (Int Int) Bool)
(declare-fun labelled_none_11 () Int)
(declare-fun first_12 () Int)
(declare-fun goes_on_13 () Bool)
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
; the criterion
(define-fun fact_7 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_9 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_10 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)))))))))))))
; the branch taken
(define-fun fact_9 () Bool (not hitting_set_8))
; the branch taken
(define-fun fact_10 () Bool (not goes_on_13))
; the branch taken
(define-fun fact_11 () Bool (not found_15))
; invariant
(define-fun fact_12 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_14 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1)))))))))
; invariant
(define-fun fact_15 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1))))) (unblocked_14 i1)))))
; the branch taken
(define-fun fact_16 () Bool (exists ((i1 Int)) (and (and (>= i1 0) (< i1 len_outside_0)) (unblocked_14 i1))))
; contract of argmax
(define-fun fact_17 () Bool (and (>= argmax_17 0) (< argmax_17 len_outside_0)))
; contract of argmax
(define-fun fact_18 () Bool (unblocked_14 argmax_17))
; contract of argmax
(define-fun fact_19 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 argmax_17)) (not (unblocked_14 i1)))))
; the branch taken
(define-fun fact_20 () Bool (= argmax_17 labelled_none_11))
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (= (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))) true)))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (= (and true (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1))))))))) false)))
(check-sat)
(pop 1)
; goal: the witness is the first there is
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (and (>= labelled_none_11 0) (< labelled_none_11 len_outside_0))))
(check-sat)
(pop 1)
; goal: the witness is the first there is
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (and (outside_1 labelled_none_11) (not (exists ((i1 Int)) (and (and (>= i1 0) (< i1 (- len_offsets_2 1))) (blocks_10 i1 labelled_none_11)))))))
(check-sat)
(pop 1)
; goal: the witness is the first there is
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 labelled_none_11)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1))))))))))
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
(declare-fun inside_9 (Int) Bool)
(declare-fun blocks_10 (Int Int) Bool)
(declare-fun labelled_none_11 () Int)
(declare-fun first_12 () Int)
(declare-fun goes_on_13 () Bool)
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
; the criterion
(define-fun fact_7 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_9 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_10 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)))))))))))))
; the branch taken
(define-fun fact_9 () Bool (not hitting_set_8))
; the branch taken
(define-fun fact_10 () Bool (not goes_on_13))
; the branch taken
(define-fun fact_11 () Bool found_15)
; an array fits in memory
(define-fun fact_12 () Bool (and (>= len_contained_16 0) (< len_contained_16 4611686018427387904)))
; invariant
(define-fun fact_13 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_14 () Bool (and (and (>= first_18 0) (< first_18 (- len_offsets_2 1))) (inside_9 first_18)))
; invariant
(define-fun fact_15 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 first_18)) (not (inside_9 i1)))))
; invariant
(define-fun fact_16 () Bool (= len_contained_16 (- (end_7 first_18) (start_6 first_18))))
; invariant
(define-fun fact_17 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_16)) (= (contained_17 i1) (members_5 (+ (start_6 first_18) i1))))))
; the branch taken
(define-fun fact_18 () Bool (not (exists ((i1 Int)) (and (and (>= i1 0) (< i1 len_outside_0)) (unblocked_14 i1)))))
; goal: a label's index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_16)) (and (>= (contained_17 i1) 0) (< (contained_17 i1) len_outside_0))))))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18))
(assert (not (= (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))) false)))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18))
(assert (not (= (and true (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1))))))))) false)))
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
(declare-fun inside_9 (Int) Bool)
(declare-fun blocks_10 (Int Int) Bool)
(declare-fun labelled_none_11 () Int)
(declare-fun first_12 () Int)
(declare-fun goes_on_13 () Bool)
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
; the criterion
(define-fun fact_7 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_9 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_10 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)))))))))))))
; the branch taken
(define-fun fact_9 () Bool (not hitting_set_8))
; the branch taken
(define-fun fact_10 () Bool (not goes_on_13))
; the branch taken
(define-fun fact_11 () Bool found_15)
; an array fits in memory
(define-fun fact_12 () Bool (and (>= len_contained_16 0) (< len_contained_16 4611686018427387904)))
; invariant
(define-fun fact_13 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_14 () Bool (and (and (>= first_18 0) (< first_18 (- len_offsets_2 1))) (inside_9 first_18)))
; invariant
(define-fun fact_15 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 first_18)) (not (inside_9 i1)))))
; invariant
(define-fun fact_16 () Bool (= len_contained_16 (- (end_7 first_18) (start_6 first_18))))
; invariant
(define-fun fact_17 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_16)) (= (contained_17 i1) (members_5 (+ (start_6 first_18) i1))))))
; the branch taken
(define-fun fact_18 () Bool (exists ((i1 Int)) (and (and (>= i1 0) (< i1 len_outside_0)) (unblocked_14 i1))))
; contract of argmax
(define-fun fact_19 () Bool (and (>= argmax_19 0) (< argmax_19 len_outside_0)))
; contract of argmax
(define-fun fact_20 () Bool (unblocked_14 argmax_19))
; contract of argmax
(define-fun fact_21 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 argmax_19)) (not (unblocked_14 i1)))))
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20 fact_21))
(assert (not (= (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))) false)))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20 fact_21))
(assert (not (= (and true (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1))))))))) false)))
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
(declare-fun inside_9 (Int) Bool)
(declare-fun blocks_10 (Int Int) Bool)
(declare-fun labelled_none_11 () Int)
(declare-fun first_12 () Int)
(declare-fun goes_on_13 () Bool)
(declare-fun fed_14 () Int)
(declare-fun block_15 () Int)
(declare-fun unblocked_16 (Int) Bool)
(declare-fun found_17 () Bool)
(declare-fun first_18 () Int)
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
; the criterion
(define-fun fact_7 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_9 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_10 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)))))))))))))
; the branch taken
(define-fun fact_9 () Bool (not hitting_set_8))
; the branch taken
(define-fun fact_10 () Bool goes_on_13)
; the block is the next edges
(define-fun fact_11 () Bool (and (>= fed_14 0) (>= block_15 0) (<= (+ fed_14 block_15) (- len_offsets_2 1))))
; the branch taken
(define-fun fact_12 () Bool (not found_17))
; invariant
(define-fun fact_13 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 fed_14)) (not (inside_9 i1)))))
; invariant
(define-fun fact_15 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_16 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 fed_14)) (blocks_10 i2 i1)))))))))
; invariant
(define-fun fact_16 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 fed_14)) (blocks_10 i2 i1))))) (unblocked_16 i1)))))
; the branch taken
(define-fun fact_17 () Bool (not found_20))
; invariant
(define-fun fact_18 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_19 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (+ fed_14 (- (+ block_15 1) 1)))) (not (inside_9 i1)))))
; invariant
(define-fun fact_20 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_19 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (+ fed_14 (- (+ block_15 1) 1)))) (blocks_10 i2 i1)))))))))
; invariant
(define-fun fact_21 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (+ fed_14 (- (+ block_15 1) 1)))) (blocks_10 i2 i1))))) (unblocked_19 i1)))))
; goal: a block is the next edges
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_18 fact_14 fact_15 fact_16))
(assert (not (and (>= (- (+ block_15 1) 1) 0) (<= (+ fed_14 (- (+ block_15 1) 1)) (- len_offsets_2 1)))))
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
(declare-fun inside_9 (Int) Bool)
(declare-fun blocks_10 (Int Int) Bool)
(declare-fun labelled_none_11 () Int)
(declare-fun first_12 () Int)
(declare-fun goes_on_13 () Bool)
(declare-fun fed_14 () Int)
(declare-fun block_15 () Int)
(declare-fun unblocked_16 (Int) Bool)
(declare-fun found_17 () Bool)
(declare-fun len_contained_18 () Int)
(declare-fun contained_19 (Int) Int)
(declare-fun first_20 () Int)
(declare-fun unblocked_21 (Int) Bool)
(declare-fun len_contained_22 () Int)
(declare-fun contained_23 (Int) Int)
(declare-fun first_24 () Int)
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
; the criterion
(define-fun fact_7 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_9 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_10 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)))))))))))))
; the branch taken
(define-fun fact_9 () Bool (not hitting_set_8))
; the branch taken
(define-fun fact_10 () Bool goes_on_13)
; the block is the next edges
(define-fun fact_11 () Bool (and (>= fed_14 0) (>= block_15 0) (<= (+ fed_14 block_15) (- len_offsets_2 1))))
; the branch taken
(define-fun fact_12 () Bool found_17)
; an array fits in memory
(define-fun fact_13 () Bool (and (>= len_contained_18 0) (< len_contained_18 4611686018427387904)))
; invariant
(define-fun fact_14 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_15 () Bool (and (and (>= first_20 0) (< first_20 fed_14)) (inside_9 first_20)))
; invariant
(define-fun fact_16 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 first_20)) (not (inside_9 i1)))))
; invariant
(define-fun fact_17 () Bool (= len_contained_18 (- (end_7 first_20) (start_6 first_20))))
; invariant
(define-fun fact_18 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_18)) (= (contained_19 i1) (members_5 (+ (start_6 first_20) i1))))))
; an array fits in memory
(define-fun fact_19 () Bool (and (>= len_contained_22 0) (< len_contained_22 4611686018427387904)))
; invariant
(define-fun fact_20 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_21 () Bool (and (and (>= first_24 0) (< first_24 (+ fed_14 (- (+ block_15 1) 1)))) (inside_9 first_24)))
; invariant
(define-fun fact_22 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 first_24)) (not (inside_9 i1)))))
; invariant
(define-fun fact_23 () Bool (= len_contained_22 (- (end_7 first_24) (start_6 first_24))))
; invariant
(define-fun fact_24 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_22)) (= (contained_23 i1) (members_5 (+ (start_6 first_24) i1))))))
; goal: a block is the next edges
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_20 fact_15 fact_16 fact_17 fact_18))
(assert (not (and (>= (- (+ block_15 1) 1) 0) (<= (+ fed_14 (- (+ block_15 1) 1)) (- len_offsets_2 1)))))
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
(declare-fun inside_9 (Int) Bool)
(declare-fun blocks_10 (Int Int) Bool)
(declare-fun labelled_none_11 () Int)
(declare-fun first_12 () Int)
(declare-fun goes_on_13 () Bool)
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
; the criterion
(define-fun fact_7 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_9 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_10 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)))))))))))))
; the branch taken
(define-fun fact_9 () Bool hitting_set_8)
; the branch taken
(define-fun fact_10 () Bool (not goes_on_13))
; the branch taken
(define-fun fact_11 () Bool (not found_15))
; invariant
(define-fun fact_12 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_14 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1)))))))))
; invariant
(define-fun fact_15 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1))))) (unblocked_14 i1)))))
; the branch taken
(define-fun fact_16 () Bool (not (exists ((i1 Int)) (and (and (>= i1 0) (< i1 len_outside_0)) (unblocked_14 i1)))))
; goal: a scan keeps the set that it was given
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (= (= (outside_1 i1) hitting_set_8) (outside_1 i1))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (> 0 i1)) (not (inside_9 i1))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (= (outside_1 i1) hitting_set_8) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_10 i2 i1))))))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_10 i2 i1))))) (= (outside_1 i1) hitting_set_8))))))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16))
(assert (not (= (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))) true)))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16))
(assert (not (= (and true (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1))))))))) true)))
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
(declare-fun inside_9 (Int) Bool)
(declare-fun blocks_10 (Int Int) Bool)
(declare-fun labelled_none_11 () Int)
(declare-fun first_12 () Int)
(declare-fun goes_on_13 () Bool)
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
; the criterion
(define-fun fact_7 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_9 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_10 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)))))))))))))
; the branch taken
(define-fun fact_9 () Bool hitting_set_8)
; the branch taken
(define-fun fact_10 () Bool (not goes_on_13))
; the branch taken
(define-fun fact_11 () Bool (not found_15))
; invariant
(define-fun fact_12 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_14 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1)))))))))
; invariant
(define-fun fact_15 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1))))) (unblocked_14 i1)))))
; the branch taken
(define-fun fact_16 () Bool (exists ((i1 Int)) (and (and (>= i1 0) (< i1 len_outside_0)) (unblocked_14 i1))))
; contract of argmax
(define-fun fact_17 () Bool (and (>= argmax_17 0) (< argmax_17 len_outside_0)))
; contract of argmax
(define-fun fact_18 () Bool (unblocked_14 argmax_17))
; contract of argmax
(define-fun fact_19 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 argmax_17)) (not (unblocked_14 i1)))))
; the branch taken
(define-fun fact_20 () Bool (not (= argmax_17 labelled_none_11)))
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (= (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))) true)))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (= (and true (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1))))))))) false)))
(check-sat)
(pop 1)
; goal: the witness is the first there is
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (and (outside_1 argmax_17) (not (exists ((i1 Int)) (and (and (>= i1 0) (< i1 (- len_offsets_2 1))) (blocks_10 i1 argmax_17)))))))
(check-sat)
(pop 1)
; goal: the witness is the first there is
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 argmax_17)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1))))))))))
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
(declare-fun inside_9 (Int) Bool)
(declare-fun blocks_10 (Int Int) Bool)
(declare-fun labelled_none_11 () Int)
(declare-fun first_12 () Int)
(declare-fun goes_on_13 () Bool)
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
; the criterion
(define-fun fact_7 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_9 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_10 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)))))))))))))
; the branch taken
(define-fun fact_9 () Bool hitting_set_8)
; the branch taken
(define-fun fact_10 () Bool (not goes_on_13))
; the branch taken
(define-fun fact_11 () Bool (not found_15))
; invariant
(define-fun fact_12 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_13 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_14 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1)))))))))
; invariant
(define-fun fact_15 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1))))) (unblocked_14 i1)))))
; the branch taken
(define-fun fact_16 () Bool (exists ((i1 Int)) (and (and (>= i1 0) (< i1 len_outside_0)) (unblocked_14 i1))))
; contract of argmax
(define-fun fact_17 () Bool (and (>= argmax_17 0) (< argmax_17 len_outside_0)))
; contract of argmax
(define-fun fact_18 () Bool (unblocked_14 argmax_17))
; contract of argmax
(define-fun fact_19 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 argmax_17)) (not (unblocked_14 i1)))))
; the branch taken
(define-fun fact_20 () Bool (= argmax_17 labelled_none_11))
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (= (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))) true)))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (= (and true (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1))))))))) false)))
(check-sat)
(pop 1)
; goal: the witness is the first there is
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (and (>= labelled_none_11 0) (< labelled_none_11 len_outside_0))))
(check-sat)
(pop 1)
; goal: the witness is the first there is
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (and (outside_1 labelled_none_11) (not (exists ((i1 Int)) (and (and (>= i1 0) (< i1 (- len_offsets_2 1))) (blocks_10 i1 labelled_none_11)))))))
(check-sat)
(pop 1)
; goal: the witness is the first there is
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 labelled_none_11)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1))))))))))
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
(declare-fun inside_9 (Int) Bool)
(declare-fun blocks_10 (Int Int) Bool)
(declare-fun labelled_none_11 () Int)
(declare-fun first_12 () Int)
(declare-fun goes_on_13 () Bool)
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
; the criterion
(define-fun fact_7 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_9 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_10 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)))))))))))))
; the branch taken
(define-fun fact_9 () Bool hitting_set_8)
; the branch taken
(define-fun fact_10 () Bool (not goes_on_13))
; the branch taken
(define-fun fact_11 () Bool found_15)
; an array fits in memory
(define-fun fact_12 () Bool (and (>= len_contained_16 0) (< len_contained_16 4611686018427387904)))
; invariant
(define-fun fact_13 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_14 () Bool (and (and (>= first_18 0) (< first_18 (- len_offsets_2 1))) (inside_9 first_18)))
; invariant
(define-fun fact_15 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 first_18)) (not (inside_9 i1)))))
; invariant
(define-fun fact_16 () Bool (= len_contained_16 (- (end_7 first_18) (start_6 first_18))))
; invariant
(define-fun fact_17 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_16)) (= (contained_17 i1) (members_5 (+ (start_6 first_18) i1))))))
; the branch taken
(define-fun fact_18 () Bool (not (exists ((i1 Int)) (and (and (>= i1 0) (< i1 len_outside_0)) (unblocked_14 i1)))))
; goal: a label's index is in range
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_16)) (and (>= (contained_17 i1) 0) (< (contained_17 i1) len_outside_0))))))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18))
(assert (not (= (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))) false)))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18))
(assert (not (= (and true (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1))))))))) false)))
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
(declare-fun inside_9 (Int) Bool)
(declare-fun blocks_10 (Int Int) Bool)
(declare-fun labelled_none_11 () Int)
(declare-fun first_12 () Int)
(declare-fun goes_on_13 () Bool)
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
; the criterion
(define-fun fact_7 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_9 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_10 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)))))))))))))
; the branch taken
(define-fun fact_9 () Bool hitting_set_8)
; the branch taken
(define-fun fact_10 () Bool (not goes_on_13))
; the branch taken
(define-fun fact_11 () Bool found_15)
; an array fits in memory
(define-fun fact_12 () Bool (and (>= len_contained_16 0) (< len_contained_16 4611686018427387904)))
; invariant
(define-fun fact_13 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_14 () Bool (and (and (>= first_18 0) (< first_18 (- len_offsets_2 1))) (inside_9 first_18)))
; invariant
(define-fun fact_15 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 first_18)) (not (inside_9 i1)))))
; invariant
(define-fun fact_16 () Bool (= len_contained_16 (- (end_7 first_18) (start_6 first_18))))
; invariant
(define-fun fact_17 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_16)) (= (contained_17 i1) (members_5 (+ (start_6 first_18) i1))))))
; the branch taken
(define-fun fact_18 () Bool (exists ((i1 Int)) (and (and (>= i1 0) (< i1 len_outside_0)) (unblocked_14 i1))))
; contract of argmax
(define-fun fact_19 () Bool (and (>= argmax_19 0) (< argmax_19 len_outside_0)))
; contract of argmax
(define-fun fact_20 () Bool (unblocked_14 argmax_19))
; contract of argmax
(define-fun fact_21 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 argmax_19)) (not (unblocked_14 i1)))))
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20 fact_21))
(assert (not (= (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))) false)))
(check-sat)
(pop 1)
; goal: the verdict is the criterion
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_14 fact_15 fact_16 fact_17 fact_18 fact_19 fact_20 fact_21))
(assert (not (= (and true (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (not (inside_9 i1)))) (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (not (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (- len_offsets_2 1))) (blocks_10 i2 i1))))))))) false)))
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
(declare-fun inside_9 (Int) Bool)
(declare-fun blocks_10 (Int Int) Bool)
(declare-fun labelled_none_11 () Int)
(declare-fun first_12 () Int)
(declare-fun goes_on_13 () Bool)
(declare-fun fed_14 () Int)
(declare-fun block_15 () Int)
(declare-fun unblocked_16 (Int) Bool)
(declare-fun found_17 () Bool)
(declare-fun first_18 () Int)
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
; the criterion
(define-fun fact_7 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_9 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_10 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)))))))))))))
; the branch taken
(define-fun fact_9 () Bool hitting_set_8)
; the branch taken
(define-fun fact_10 () Bool goes_on_13)
; the block is the next edges
(define-fun fact_11 () Bool (and (>= fed_14 0) (>= block_15 0) (<= (+ fed_14 block_15) (- len_offsets_2 1))))
; the branch taken
(define-fun fact_12 () Bool (not found_17))
; invariant
(define-fun fact_13 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_14 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 fed_14)) (not (inside_9 i1)))))
; invariant
(define-fun fact_15 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_16 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 fed_14)) (blocks_10 i2 i1)))))))))
; invariant
(define-fun fact_16 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 fed_14)) (blocks_10 i2 i1))))) (unblocked_16 i1)))))
; the branch taken
(define-fun fact_17 () Bool (not found_20))
; invariant
(define-fun fact_18 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_19 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (+ fed_14 (- (+ block_15 1) 1)))) (not (inside_9 i1)))))
; invariant
(define-fun fact_20 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (unblocked_19 i1) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (+ fed_14 (- (+ block_15 1) 1)))) (blocks_10 i2 i1)))))))))
; invariant
(define-fun fact_21 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 (+ fed_14 (- (+ block_15 1) 1)))) (blocks_10 i2 i1))))) (unblocked_19 i1)))))
; goal: a block is the next edges
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_18 fact_14 fact_15 fact_16))
(assert (not (and (>= (- (+ block_15 1) 1) 0) (<= (+ fed_14 (- (+ block_15 1) 1)) (- len_offsets_2 1)))))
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
(declare-fun inside_9 (Int) Bool)
(declare-fun blocks_10 (Int Int) Bool)
(declare-fun labelled_none_11 () Int)
(declare-fun first_12 () Int)
(declare-fun goes_on_13 () Bool)
(declare-fun fed_14 () Int)
(declare-fun block_15 () Int)
(declare-fun unblocked_16 (Int) Bool)
(declare-fun found_17 () Bool)
(declare-fun len_contained_18 () Int)
(declare-fun contained_19 (Int) Int)
(declare-fun first_20 () Int)
(declare-fun unblocked_21 (Int) Bool)
(declare-fun len_contained_22 () Int)
(declare-fun contained_23 (Int) Int)
(declare-fun first_24 () Int)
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
; the criterion
(define-fun fact_7 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (= (inside_9 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (< i2 len_members_4)) (and (<= (start_6 i1) i2) (< i2 (end_7 i1)) (outside_1 (members_5 i2))))))))))
; the criterion
(define-fun fact_8 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 (- len_offsets_2 1))) (forall ((i2 Int)) (=> (and (>= i2 0) (< i2 len_outside_0)) (= (blocks_10 i1 i2) (and (outside_1 i2) (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (= (members_5 i3) i2)))) (not (exists ((i3 Int)) (and (and (>= i3 0) (< i3 len_members_4)) (and (<= (start_6 i1) i3) (< i3 (end_7 i1)) (and (outside_1 (members_5 i3)) (distinct (members_5 i3) i2)))))))))))))
; the branch taken
(define-fun fact_9 () Bool hitting_set_8)
; the branch taken
(define-fun fact_10 () Bool goes_on_13)
; the block is the next edges
(define-fun fact_11 () Bool (and (>= fed_14 0) (>= block_15 0) (<= (+ fed_14 block_15) (- len_offsets_2 1))))
; the branch taken
(define-fun fact_12 () Bool found_17)
; an array fits in memory
(define-fun fact_13 () Bool (and (>= len_contained_18 0) (< len_contained_18 4611686018427387904)))
; invariant
(define-fun fact_14 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_15 () Bool (and (and (>= first_20 0) (< first_20 fed_14)) (inside_9 first_20)))
; invariant
(define-fun fact_16 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 first_20)) (not (inside_9 i1)))))
; invariant
(define-fun fact_17 () Bool (= len_contained_18 (- (end_7 first_20) (start_6 first_20))))
; invariant
(define-fun fact_18 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_18)) (= (contained_19 i1) (members_5 (+ (start_6 first_20) i1))))))
; an array fits in memory
(define-fun fact_19 () Bool (and (>= len_contained_22 0) (< len_contained_22 4611686018427387904)))
; invariant
(define-fun fact_20 () Bool (= len_outside_0 len_outside_0))
; invariant
(define-fun fact_21 () Bool (and (and (>= first_24 0) (< first_24 (+ fed_14 (- (+ block_15 1) 1)))) (inside_9 first_24)))
; invariant
(define-fun fact_22 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 first_24)) (not (inside_9 i1)))))
; invariant
(define-fun fact_23 () Bool (= len_contained_22 (- (end_7 first_24) (start_6 first_24))))
; invariant
(define-fun fact_24 () Bool (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_contained_22)) (= (contained_23 i1) (members_5 (+ (start_6 first_24) i1))))))
; goal: a block is the next edges
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10 fact_11 fact_12 fact_13 fact_20 fact_15 fact_16 fact_17 fact_18))
(assert (not (and (>= (- (+ block_15 1) 1) 0) (<= (+ fed_14 (- (+ block_15 1) 1)) (- len_offsets_2 1)))))
(check-sat)
(pop 1)
(pop 1)

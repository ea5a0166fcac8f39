; certifier.code, Scan: A new scan has the invariant, for a set or for a hitting set.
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
(define-fun fact_10 () Bool (not hitting_set_8))
; goal: a scan keeps the set that it was given
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (= (not (= (outside_1 i1) hitting_set_8)) (outside_1 i1))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (> 0 i1)) (not (inside_10 i1))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (not (= (outside_1 i1) hitting_set_8)) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_11 i2 i1))))))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_11 i2 i1))))) (not (= (outside_1 i1) hitting_set_8)))))))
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
(define-fun fact_10 () Bool hitting_set_8)
; goal: a scan keeps the set that it was given
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (= (= (outside_1 i1) hitting_set_8) (outside_1 i1))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (> 0 i1)) (not (inside_10 i1))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (= (outside_1 i1) hitting_set_8) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_11 i2 i1))))))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_11 i2 i1))))) (= (outside_1 i1) hitting_set_8))))))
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
(define-fun fact_10 () Bool (not hitting_set_8))
; goal: a scan keeps the set that it was given
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (= (not (= (outside_1 i1) hitting_set_8)) (outside_1 i1))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (> 0 i1)) (not (inside_11 i1))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (not (= (outside_1 i1) hitting_set_8)) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_12 i2 i1))))))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_12 i2 i1))))) (not (= (outside_1 i1) hitting_set_8)))))))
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
(define-fun fact_10 () Bool hitting_set_8)
; goal: a scan keeps the set that it was given
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (= (= (outside_1 i1) hitting_set_8) (outside_1 i1))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (> 0 i1)) (not (inside_11 i1))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (= (outside_1 i1) hitting_set_8) (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_12 i2 i1))))))))))
(check-sat)
(pop 1)
; goal: a scan holds what the edges so far say
(push 1)
(assert (and true fact_0 fact_1 fact_2 fact_3 fact_4 fact_5 fact_6 fact_7 fact_8 fact_9 fact_10))
(assert (not (forall ((i1 Int)) (=> (and (>= i1 0) (< i1 len_outside_0)) (=> (and (outside_1 i1) (not (exists ((i2 Int)) (and (and (>= i2 0) (> 0 i2)) (blocks_12 i2 i1))))) (= (outside_1 i1) hitting_set_8))))))
(check-sat)
(pop 1)
(pop 1)

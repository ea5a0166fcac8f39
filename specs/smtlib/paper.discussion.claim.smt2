; paper.discussion.claim
; Generated from the code by `make specs`. Every check must answer unsat.
; More steps are in paper.corollary-4.improvement.smt2.
; More steps are in paper.increase.sum.smt2.
; More steps are in paper.lemma-6.smt2.
; More steps are in paper.migration.normalised.smt2.
; More steps are in paper.potential.one-stage.smt2.
; More steps are in paper.theorem-1.stages.smt2.
; By the kernel's rule, not by a solver: congruence
; By the kernel's rule, not by a solver: enclosure
; By the kernel's rule, not by a solver: growth
; By the kernel's rule, not by a solver: induction
; By the kernel's rule, not by a solver: powers: exponent_order
; By the kernel's rule, not by a solver: powers: log_order
; By the kernel's rule, not by a solver: powers: log_power
; By the kernel's rule, not by a solver: powers: log_product
; By the kernel's rule, not by a solver: powers: log_values
; By the kernel's rule, not by a solver: powers: power_multiplied_out
; By the kernel's rule, not by a solver: powers: power_sum
; By the kernel's rule, not by a solver: powers: power_values
; By the kernel's rule, not by a solver: powers: whole_closed
; By the kernel's rule, not by a solver: powers: whole_numeral
(set-logic ALL)

; numbers: the base case
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(declare-fun ?unknown5 () Real)
(assert (=> (or (> 2.0 0.0) (and (= 2.0 0.0) (>= (- (+ 3.0 1.0) 1.0) 0.0) (>= 1.0 0.0))) (= (* ?unknown0 ?unknown1) ?unknown2)))
(assert (= (* 1.0 ?unknown1) (* 1.0 2.0)))
(assert (= (* 1.0 ?unknown3) (* (* (* (* 1.0 2.0) 2.0) 2.0) 2.0)))
(assert (= (* 1.0 ?unknown4) (* (* (* 1.0 2.0) 2.0) 2.0)))
(assert (=> (and true (= (+ 3.0 1.0) (+ (- (+ 3.0 1.0) 1.0) 1.0))) (= ?unknown5 ?unknown2)))
(assert (=> (and true (= 4.0 (+ 3.0 1.0))) (= ?unknown5 ?unknown3)))
(assert (=> (and true (= 3.0 (- (+ 3.0 1.0) 1.0))) (= ?unknown0 ?unknown4)))
(assert (and (=> (= 1.0 (+ 3.0 1.0)) (= ?unknown1 ?unknown3)) (=> (> 2.0 1.0) (and (= (<= 1.0 (+ 3.0 1.0)) (<= ?unknown1 ?unknown3)) (= (>= 1.0 (+ 3.0 1.0)) (>= ?unknown1 ?unknown3)))) (=> (and (> 2.0 0.0) (< 2.0 1.0)) (and (= (<= 1.0 (+ 3.0 1.0)) (>= ?unknown1 ?unknown3)) (= (>= 1.0 (+ 3.0 1.0)) (<= ?unknown1 ?unknown3))))))
(assert (and (=> (= 1.0 (- (+ 3.0 1.0) 1.0)) (= ?unknown1 ?unknown4)) (=> (> 2.0 1.0) (and (= (<= 1.0 (- (+ 3.0 1.0) 1.0)) (<= ?unknown1 ?unknown4)) (= (>= 1.0 (- (+ 3.0 1.0) 1.0)) (>= ?unknown1 ?unknown4)))) (=> (and (> 2.0 0.0) (< 2.0 1.0)) (and (= (<= 1.0 (- (+ 3.0 1.0) 1.0)) (>= ?unknown1 ?unknown4)) (= (>= 1.0 (- (+ 3.0 1.0) 1.0)) (<= ?unknown1 ?unknown4))))))
(assert (and (=> (= (+ 3.0 1.0) (- (+ 3.0 1.0) 1.0)) (= ?unknown3 ?unknown4)) (=> (> 2.0 1.0) (and (= (<= (+ 3.0 1.0) (- (+ 3.0 1.0) 1.0)) (<= ?unknown3 ?unknown4)) (= (>= (+ 3.0 1.0) (- (+ 3.0 1.0) 1.0)) (>= ?unknown3 ?unknown4)))) (=> (and (> 2.0 0.0) (< 2.0 1.0)) (and (= (<= (+ 3.0 1.0) (- (+ 3.0 1.0) 1.0)) (>= ?unknown3 ?unknown4)) (= (>= (+ 3.0 1.0) (- (+ 3.0 1.0) 1.0)) (<= ?unknown3 ?unknown4))))))
(assert (not (<= (* 5.0 3.0) ?unknown5)))
(check-sat)
(pop 1)

; numbers: the step
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(declare-fun ?unknown5 () Real)
(declare-fun ?unknown6 () Bool)
(declare-fun ?unknown7 () Real)
(declare-fun ?unknown8 () Real)
(assert (=> (or (> 2.0 0.0) (and (= 2.0 0.0) (>= (- (+ ?unknown0 1.0) 1.0) 0.0) (>= 1.0 0.0))) (= (* ?unknown1 ?unknown2) ?unknown3)))
(assert (=> (or (> 2.0 0.0) (and (= 2.0 0.0) (>= (- (+ (+ ?unknown0 1.0) 1.0) 1.0) 0.0) (>= 1.0 0.0))) (= (* ?unknown4 ?unknown2) ?unknown5)))
(assert (and ?unknown6 (<= 3.0 ?unknown0)))
(assert (<= (* 5.0 ?unknown0) ?unknown7))
(assert (and (=> (> 2.0 0.0) (> ?unknown8 0.0)) (=> (and (= 2.0 0.0) (> (+ (+ ?unknown0 1.0) 1.0) 0.0)) (= ?unknown8 0.0)) (=> (or (= (+ (+ ?unknown0 1.0) 1.0) 0.0) (= 2.0 1.0)) (= ?unknown8 1.0)) (=> (= (+ (+ ?unknown0 1.0) 1.0) 1.0) (= 2.0 ?unknown8)) (=> (and (>= 2.0 0.0) (<= 2.0 1.0) (>= (+ (+ ?unknown0 1.0) 1.0) 0.0)) (<= ?unknown8 1.0)) (=> (and (>= 2.0 1.0) (>= (+ (+ ?unknown0 1.0) 1.0) 0.0)) (>= ?unknown8 1.0)) (=> (and (>= 2.0 1.0) (>= (+ (+ ?unknown0 1.0) 1.0) 1.0)) (<= 2.0 ?unknown8))))
(assert (and (=> (> 2.0 0.0) (> ?unknown1 0.0)) (=> (and (= 2.0 0.0) (> (- (+ ?unknown0 1.0) 1.0) 0.0)) (= ?unknown1 0.0)) (=> (or (= (- (+ ?unknown0 1.0) 1.0) 0.0) (= 2.0 1.0)) (= ?unknown1 1.0)) (=> (= (- (+ ?unknown0 1.0) 1.0) 1.0) (= 2.0 ?unknown1)) (=> (and (>= 2.0 0.0) (<= 2.0 1.0) (>= (- (+ ?unknown0 1.0) 1.0) 0.0)) (<= ?unknown1 1.0)) (=> (and (>= 2.0 1.0) (>= (- (+ ?unknown0 1.0) 1.0) 0.0)) (>= ?unknown1 1.0)) (=> (and (>= 2.0 1.0) (>= (- (+ ?unknown0 1.0) 1.0) 1.0)) (<= 2.0 ?unknown1))))
(assert (= (* 1.0 ?unknown2) (* 1.0 2.0)))
(assert (and (=> (> 2.0 0.0) (> ?unknown3 0.0)) (=> (and (= 2.0 0.0) (> (+ (- (+ ?unknown0 1.0) 1.0) 1.0) 0.0)) (= ?unknown3 0.0)) (=> (or (= (+ (- (+ ?unknown0 1.0) 1.0) 1.0) 0.0) (= 2.0 1.0)) (= ?unknown3 1.0)) (=> (= (+ (- (+ ?unknown0 1.0) 1.0) 1.0) 1.0) (= 2.0 ?unknown3)) (=> (and (>= 2.0 0.0) (<= 2.0 1.0) (>= (+ (- (+ ?unknown0 1.0) 1.0) 1.0) 0.0)) (<= ?unknown3 1.0)) (=> (and (>= 2.0 1.0) (>= (+ (- (+ ?unknown0 1.0) 1.0) 1.0) 0.0)) (>= ?unknown3 1.0)) (=> (and (>= 2.0 1.0) (>= (+ (- (+ ?unknown0 1.0) 1.0) 1.0) 1.0)) (<= 2.0 ?unknown3))))
(assert (and (=> (> 2.0 0.0) (> ?unknown4 0.0)) (=> (and (= 2.0 0.0) (> (- (+ (+ ?unknown0 1.0) 1.0) 1.0) 0.0)) (= ?unknown4 0.0)) (=> (or (= (- (+ (+ ?unknown0 1.0) 1.0) 1.0) 0.0) (= 2.0 1.0)) (= ?unknown4 1.0)) (=> (= (- (+ (+ ?unknown0 1.0) 1.0) 1.0) 1.0) (= 2.0 ?unknown4)) (=> (and (>= 2.0 0.0) (<= 2.0 1.0) (>= (- (+ (+ ?unknown0 1.0) 1.0) 1.0) 0.0)) (<= ?unknown4 1.0)) (=> (and (>= 2.0 1.0) (>= (- (+ (+ ?unknown0 1.0) 1.0) 1.0) 0.0)) (>= ?unknown4 1.0)) (=> (and (>= 2.0 1.0) (>= (- (+ (+ ?unknown0 1.0) 1.0) 1.0) 1.0)) (<= 2.0 ?unknown4))))
(assert (and (=> (> 2.0 0.0) (> ?unknown5 0.0)) (=> (and (= 2.0 0.0) (> (+ (- (+ (+ ?unknown0 1.0) 1.0) 1.0) 1.0) 0.0)) (= ?unknown5 0.0)) (=> (or (= (+ (- (+ (+ ?unknown0 1.0) 1.0) 1.0) 1.0) 0.0) (= 2.0 1.0)) (= ?unknown5 1.0)) (=> (= (+ (- (+ (+ ?unknown0 1.0) 1.0) 1.0) 1.0) 1.0) (= 2.0 ?unknown5)) (=> (and (>= 2.0 0.0) (<= 2.0 1.0) (>= (+ (- (+ (+ ?unknown0 1.0) 1.0) 1.0) 1.0) 0.0)) (<= ?unknown5 1.0)) (=> (and (>= 2.0 1.0) (>= (+ (- (+ (+ ?unknown0 1.0) 1.0) 1.0) 1.0) 0.0)) (>= ?unknown5 1.0)) (=> (and (>= 2.0 1.0) (>= (+ (- (+ (+ ?unknown0 1.0) 1.0) 1.0) 1.0) 1.0)) (<= 2.0 ?unknown5))))
(assert (and (=> (> 2.0 0.0) (> ?unknown7 0.0)) (=> (and (= 2.0 0.0) (> (+ ?unknown0 1.0) 0.0)) (= ?unknown7 0.0)) (=> (or (= (+ ?unknown0 1.0) 0.0) (= 2.0 1.0)) (= ?unknown7 1.0)) (=> (= (+ ?unknown0 1.0) 1.0) (= 2.0 ?unknown7)) (=> (and (>= 2.0 0.0) (<= 2.0 1.0) (>= (+ ?unknown0 1.0) 0.0)) (<= ?unknown7 1.0)) (=> (and (>= 2.0 1.0) (>= (+ ?unknown0 1.0) 0.0)) (>= ?unknown7 1.0)) (=> (and (>= 2.0 1.0) (>= (+ ?unknown0 1.0) 1.0)) (<= 2.0 ?unknown7))))
(assert (=> (and true (= (+ (- (+ ?unknown0 1.0) 1.0) 1.0) (- (+ (+ ?unknown0 1.0) 1.0) 1.0))) (= ?unknown3 ?unknown4)))
(assert (=> (and true (= (+ (+ ?unknown0 1.0) 1.0) (+ (- (+ (+ ?unknown0 1.0) 1.0) 1.0) 1.0))) (= ?unknown8 ?unknown5)))
(assert (=> (and true (= (+ (- (+ ?unknown0 1.0) 1.0) 1.0) (+ ?unknown0 1.0))) (= ?unknown3 ?unknown7)))
(assert (and (=> (= 1.0 (- (+ ?unknown0 1.0) 1.0)) (= ?unknown1 ?unknown2)) (=> (> 2.0 1.0) (and (= (>= 1.0 (- (+ ?unknown0 1.0) 1.0)) (<= ?unknown1 ?unknown2)) (= (<= 1.0 (- (+ ?unknown0 1.0) 1.0)) (>= ?unknown1 ?unknown2)))) (=> (and (> 2.0 0.0) (< 2.0 1.0)) (and (= (>= 1.0 (- (+ ?unknown0 1.0) 1.0)) (>= ?unknown1 ?unknown2)) (= (<= 1.0 (- (+ ?unknown0 1.0) 1.0)) (<= ?unknown1 ?unknown2))))))
(assert (and (=> (= (- (+ ?unknown0 1.0) 1.0) (+ (+ ?unknown0 1.0) 1.0)) (= ?unknown1 ?unknown8)) (=> (> 2.0 1.0) (and (= (<= (- (+ ?unknown0 1.0) 1.0) (+ (+ ?unknown0 1.0) 1.0)) (<= ?unknown1 ?unknown8)) (= (>= (- (+ ?unknown0 1.0) 1.0) (+ (+ ?unknown0 1.0) 1.0)) (>= ?unknown1 ?unknown8)))) (=> (and (> 2.0 0.0) (< 2.0 1.0)) (and (= (<= (- (+ ?unknown0 1.0) 1.0) (+ (+ ?unknown0 1.0) 1.0)) (>= ?unknown1 ?unknown8)) (= (>= (- (+ ?unknown0 1.0) 1.0) (+ (+ ?unknown0 1.0) 1.0)) (<= ?unknown1 ?unknown8))))))
(assert (and (=> (= (- (+ ?unknown0 1.0) 1.0) (+ (- (+ ?unknown0 1.0) 1.0) 1.0)) (= ?unknown1 ?unknown3)) (=> (> 2.0 1.0) (and (= (<= (- (+ ?unknown0 1.0) 1.0) (+ (- (+ ?unknown0 1.0) 1.0) 1.0)) (<= ?unknown1 ?unknown3)) (= (>= (- (+ ?unknown0 1.0) 1.0) (+ (- (+ ?unknown0 1.0) 1.0) 1.0)) (>= ?unknown1 ?unknown3)))) (=> (and (> 2.0 0.0) (< 2.0 1.0)) (and (= (<= (- (+ ?unknown0 1.0) 1.0) (+ (- (+ ?unknown0 1.0) 1.0) 1.0)) (>= ?unknown1 ?unknown3)) (= (>= (- (+ ?unknown0 1.0) 1.0) (+ (- (+ ?unknown0 1.0) 1.0) 1.0)) (<= ?unknown1 ?unknown3))))))
(assert (and (=> (= 1.0 (+ (+ ?unknown0 1.0) 1.0)) (= ?unknown2 ?unknown8)) (=> (> 2.0 1.0) (and (= (<= 1.0 (+ (+ ?unknown0 1.0) 1.0)) (<= ?unknown2 ?unknown8)) (= (>= 1.0 (+ (+ ?unknown0 1.0) 1.0)) (>= ?unknown2 ?unknown8)))) (=> (and (> 2.0 0.0) (< 2.0 1.0)) (and (= (<= 1.0 (+ (+ ?unknown0 1.0) 1.0)) (>= ?unknown2 ?unknown8)) (= (>= 1.0 (+ (+ ?unknown0 1.0) 1.0)) (<= ?unknown2 ?unknown8))))))
(assert (and (=> (= 1.0 (+ (- (+ ?unknown0 1.0) 1.0) 1.0)) (= ?unknown2 ?unknown3)) (=> (> 2.0 1.0) (and (= (<= 1.0 (+ (- (+ ?unknown0 1.0) 1.0) 1.0)) (<= ?unknown2 ?unknown3)) (= (>= 1.0 (+ (- (+ ?unknown0 1.0) 1.0) 1.0)) (>= ?unknown2 ?unknown3)))) (=> (and (> 2.0 0.0) (< 2.0 1.0)) (and (= (<= 1.0 (+ (- (+ ?unknown0 1.0) 1.0) 1.0)) (>= ?unknown2 ?unknown3)) (= (>= 1.0 (+ (- (+ ?unknown0 1.0) 1.0) 1.0)) (<= ?unknown2 ?unknown3))))))
(assert (and (=> (= (+ (+ ?unknown0 1.0) 1.0) (+ (- (+ ?unknown0 1.0) 1.0) 1.0)) (= ?unknown8 ?unknown3)) (=> (> 2.0 1.0) (and (= (<= (+ (+ ?unknown0 1.0) 1.0) (+ (- (+ ?unknown0 1.0) 1.0) 1.0)) (<= ?unknown8 ?unknown3)) (= (>= (+ (+ ?unknown0 1.0) 1.0) (+ (- (+ ?unknown0 1.0) 1.0) 1.0)) (>= ?unknown8 ?unknown3)))) (=> (and (> 2.0 0.0) (< 2.0 1.0)) (and (= (<= (+ (+ ?unknown0 1.0) 1.0) (+ (- (+ ?unknown0 1.0) 1.0) 1.0)) (>= ?unknown8 ?unknown3)) (= (>= (+ (+ ?unknown0 1.0) 1.0) (+ (- (+ ?unknown0 1.0) 1.0) 1.0)) (<= ?unknown8 ?unknown3))))))
(assert (not (<= (* 5.0 (+ ?unknown0 1.0)) ?unknown8)))
(check-sat)
(pop 1)

; numbers: it holds at this index
(push 1)
(declare-fun ?unknown0 () Bool)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Bool)
(assert (=> (and ?unknown0 (<= 3.0 ?unknown1)) ?unknown2))
(assert ?unknown0)
(assert (<= 3.0 ?unknown1))
(assert (not ?unknown2))
(check-sat)
(pop 1)

; numbers: the proof
(push 1)
(declare-fun ?unknown0 () Bool)
(declare-fun ?unknown1 () Bool)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(declare-fun ?unknown5 () Real)
(declare-fun ?unknown6 () Real)
(declare-fun ?unknown7 () Bool)
(declare-fun ?unknown8 () Real)
(declare-fun ?unknown9 () Real)
(declare-fun ?unknown10 () Bool)
(declare-fun ?unknown11 () Bool)
(declare-fun ?unknown12 () Bool)
(declare-fun ?unknown13 () Real)
(assert ?unknown0)
(assert ?unknown1)
(assert (<= 2.0 ?unknown2))
(assert (>= ?unknown3 (+ ?unknown2 1.0)))
(assert (=> ?unknown0 (and (=> (= 1.0 ?unknown2) (= 0.0 ?unknown4)) (=> (<= 2.0 ?unknown2) (= ?unknown4 (+ (* ?unknown2 ?unknown5) ?unknown6))))))
(assert (=> (and (<= 1.0 (- ?unknown3 ?unknown2)) ?unknown7) (< (* 2.0 (- ?unknown3 ?unknown2)) ?unknown8)))
(assert (= (* 1.0 ?unknown6) (* (* 1.0 ?unknown9) ?unknown9)))
(assert (and (=> (> 2.0 0.0) (> ?unknown8 0.0)) (=> (and (= 2.0 0.0) (> (+ (- ?unknown3 ?unknown2) 1.0) 0.0)) (= ?unknown8 0.0)) (=> (or (= (+ (- ?unknown3 ?unknown2) 1.0) 0.0) (= 2.0 1.0)) (= ?unknown8 1.0)) (=> (= (+ (- ?unknown3 ?unknown2) 1.0) 1.0) (= 2.0 ?unknown8)) (=> (and (>= 2.0 0.0) (<= 2.0 1.0) (>= (+ (- ?unknown3 ?unknown2) 1.0) 0.0)) (<= ?unknown8 1.0)) (=> (and (>= 2.0 1.0) (>= (+ (- ?unknown3 ?unknown2) 1.0) 0.0)) (>= ?unknown8 1.0)) (=> (and (>= 2.0 1.0) (>= (+ (- ?unknown3 ?unknown2) 1.0) 1.0)) (<= 2.0 ?unknown8))))
(assert (=> (and ?unknown1 ?unknown0) (and ?unknown10 ?unknown7 ?unknown11 (=> (>= ?unknown2 0.0) ?unknown12))))
(assert (not (<= (+ (- (+ (* 2.0 (- ?unknown3 ?unknown2)) (* ?unknown5 ?unknown2)) ?unknown13) 2.0) (- (+ (- (+ ?unknown8 2.0) ?unknown6) ?unknown4) ?unknown13))))
(check-sat)
(pop 1)

; paper.corollary-4.improvement
; Generated from the code by `make specs`. Every check must answer unsat.
; More steps are in paper.migration.normalised.smt2.
; By the kernel's rule, not by a solver: congruence
; By the kernel's rule, not by a solver: induction
; By the kernel's rule, not by a solver: powers: exponent_order
; By the kernel's rule, not by a solver: powers: power_multiplied_out
; By the kernel's rule, not by a solver: powers: power_sum
; By the kernel's rule, not by a solver: powers: power_values
; By the kernel's rule, not by a solver: powers: whole_numeral
(set-logic ALL)

; numbers: the base case
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(assert (=> (or (> 2.0 0.0) (and (= 2.0 0.0) (>= (- (+ 1.0 1.0) 1.0) 0.0) (>= 1.0 0.0))) (= (* ?unknown0 ?unknown1) ?unknown2)))
(assert (= (* 1.0 ?unknown1) (* 1.0 2.0)))
(assert (= (* 1.0 ?unknown3) (* (* 1.0 2.0) 2.0)))
(assert (=> (and true (= 1.0 (- (+ 1.0 1.0) 1.0))) (= ?unknown0 ?unknown1)))
(assert (=> (and true (= (+ 1.0 1.0) (+ (- (+ 1.0 1.0) 1.0) 1.0))) (= ?unknown4 ?unknown2)))
(assert (=> (and true (= 2.0 (+ 1.0 1.0))) (= ?unknown4 ?unknown3)))
(assert (and (=> (= (- (+ 1.0 1.0) 1.0) (+ 1.0 1.0)) (= ?unknown1 ?unknown3)) (=> (> 2.0 1.0) (and (= (<= (- (+ 1.0 1.0) 1.0) (+ 1.0 1.0)) (<= ?unknown1 ?unknown3)) (= (>= (- (+ 1.0 1.0) 1.0) (+ 1.0 1.0)) (>= ?unknown1 ?unknown3)))) (=> (and (> 2.0 0.0) (< 2.0 1.0)) (and (= (<= (- (+ 1.0 1.0) 1.0) (+ 1.0 1.0)) (>= ?unknown1 ?unknown3)) (= (>= (- (+ 1.0 1.0) 1.0) (+ 1.0 1.0)) (<= ?unknown1 ?unknown3))))))
(assert (not (< (* 2.0 1.0) ?unknown4)))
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
(assert (and ?unknown6 (<= 1.0 ?unknown0)))
(assert (< (* 2.0 ?unknown0) ?unknown7))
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
(assert (not (< (* 2.0 (+ ?unknown0 1.0)) ?unknown8)))
(check-sat)
(pop 1)

; paper.discussion.first-term
; Generated from the code by `make specs`. Every check must answer unsat.
; More steps are in paper.migration.normalised.smt2.
; More steps are in paper.theorem-1.stages.smt2.
; By the kernel's rule, not by a solver: congruence
; By the kernel's rule, not by a solver: enclosure
; By the kernel's rule, not by a solver: induction
; By the kernel's rule, not by a solver: powers: log_order
; By the kernel's rule, not by a solver: powers: log_values
; By the kernel's rule, not by a solver: powers: power_multiplied_out
; By the kernel's rule, not by a solver: powers: power_sum
; By the kernel's rule, not by a solver: powers: power_values
; By the kernel's rule, not by a solver: powers: whole_numeral
(set-logic ALL)

; numbers: the proof
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(assert (=> (and true (= (- (+ ?unknown0 1.0) 1.0) ?unknown0)) (= ?unknown1 ?unknown2)))
(assert (not (= (+ (- (+ (* 2.0 (- (+ ?unknown0 1.0) ?unknown0)) (* ?unknown3 ?unknown0)) ?unknown1) 2.0) (- (+ 4.0 (* ?unknown3 ?unknown0)) ?unknown2))))
(check-sat)
(pop 1)

; numbers: the base case
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(assert (<= 1.0 ?unknown0))
(assert (=> (or (> (* 5.0 ?unknown0) 0.0) (and (= (* 5.0 ?unknown0) 0.0) (>= (- 1.0 1.0) 0.0) (>= 1.0 0.0))) (= (* ?unknown1 ?unknown2) ?unknown3)))
(assert (= (* 1.0 ?unknown2) (* 1.0 (* 5.0 ?unknown0))))
(assert (and (=> (> (* 5.0 ?unknown0) 0.0) (> ?unknown4 0.0)) (=> (and (= (* 5.0 ?unknown0) 0.0) (> 0.0 0.0)) (= ?unknown4 0.0)) (=> (or (= 0.0 0.0) (= (* 5.0 ?unknown0) 1.0)) (= ?unknown4 1.0)) (=> (= 0.0 1.0) (= ?unknown4 (* 5.0 ?unknown0))) (=> (and (>= (* 5.0 ?unknown0) 0.0) (<= (* 5.0 ?unknown0) 1.0) (>= 0.0 0.0)) (<= ?unknown4 1.0)) (=> (and (>= (* 5.0 ?unknown0) 1.0) (>= 0.0 0.0)) (>= ?unknown4 1.0)) (=> (and (>= (* 5.0 ?unknown0) 1.0) (>= 0.0 1.0)) (>= ?unknown4 (* 5.0 ?unknown0)))))
(assert true)
(assert (=> (and true (= 1.0 (+ (- 1.0 1.0) 1.0))) (= ?unknown2 ?unknown3)))
(assert (=> (and true (= 0.0 (- 1.0 1.0))) (= ?unknown1 ?unknown4)))
(assert (not (<= 2.0 ?unknown2)))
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
(declare-fun ?unknown6 () Real)
(declare-fun ?unknown7 () Bool)
(declare-fun ?unknown8 () Real)
(declare-fun ?unknown9 () Real)
(assert (<= 1.0 ?unknown0))
(assert (=> (or (> (* 5.0 ?unknown0) 0.0) (and (= (* 5.0 ?unknown0) 0.0) (>= (- ?unknown1 1.0) 0.0) (>= 1.0 0.0))) (= (* ?unknown2 ?unknown3) ?unknown4)))
(assert (=> (or (> (* 5.0 ?unknown0) 0.0) (and (= (* 5.0 ?unknown0) 0.0) (>= (- (+ ?unknown1 1.0) 1.0) 0.0) (>= 1.0 0.0))) (= (* ?unknown5 ?unknown3) ?unknown6)))
(assert (and ?unknown7 (<= 1.0 ?unknown1)))
(assert (<= 2.0 ?unknown8))
(assert (and (=> (> (* 5.0 ?unknown0) 0.0) (> ?unknown9 0.0)) (=> (and (= (* 5.0 ?unknown0) 0.0) (> (+ ?unknown1 1.0) 0.0)) (= ?unknown9 0.0)) (=> (or (= (+ ?unknown1 1.0) 0.0) (= (* 5.0 ?unknown0) 1.0)) (= ?unknown9 1.0)) (=> (= (+ ?unknown1 1.0) 1.0) (= ?unknown9 (* 5.0 ?unknown0))) (=> (and (>= (* 5.0 ?unknown0) 0.0) (<= (* 5.0 ?unknown0) 1.0) (>= (+ ?unknown1 1.0) 0.0)) (<= ?unknown9 1.0)) (=> (and (>= (* 5.0 ?unknown0) 1.0) (>= (+ ?unknown1 1.0) 0.0)) (>= ?unknown9 1.0)) (=> (and (>= (* 5.0 ?unknown0) 1.0) (>= (+ ?unknown1 1.0) 1.0)) (>= ?unknown9 (* 5.0 ?unknown0)))))
(assert (and (=> (> (* 5.0 ?unknown0) 0.0) (> ?unknown2 0.0)) (=> (and (= (* 5.0 ?unknown0) 0.0) (> (- ?unknown1 1.0) 0.0)) (= ?unknown2 0.0)) (=> (or (= (- ?unknown1 1.0) 0.0) (= (* 5.0 ?unknown0) 1.0)) (= ?unknown2 1.0)) (=> (= (- ?unknown1 1.0) 1.0) (= ?unknown2 (* 5.0 ?unknown0))) (=> (and (>= (* 5.0 ?unknown0) 0.0) (<= (* 5.0 ?unknown0) 1.0) (>= (- ?unknown1 1.0) 0.0)) (<= ?unknown2 1.0)) (=> (and (>= (* 5.0 ?unknown0) 1.0) (>= (- ?unknown1 1.0) 0.0)) (>= ?unknown2 1.0)) (=> (and (>= (* 5.0 ?unknown0) 1.0) (>= (- ?unknown1 1.0) 1.0)) (>= ?unknown2 (* 5.0 ?unknown0)))))
(assert (= (* 1.0 ?unknown3) (* 1.0 (* 5.0 ?unknown0))))
(assert (and (=> (> (* 5.0 ?unknown0) 0.0) (> ?unknown4 0.0)) (=> (and (= (* 5.0 ?unknown0) 0.0) (> (+ (- ?unknown1 1.0) 1.0) 0.0)) (= ?unknown4 0.0)) (=> (or (= (+ (- ?unknown1 1.0) 1.0) 0.0) (= (* 5.0 ?unknown0) 1.0)) (= ?unknown4 1.0)) (=> (= (+ (- ?unknown1 1.0) 1.0) 1.0) (= ?unknown4 (* 5.0 ?unknown0))) (=> (and (>= (* 5.0 ?unknown0) 0.0) (<= (* 5.0 ?unknown0) 1.0) (>= (+ (- ?unknown1 1.0) 1.0) 0.0)) (<= ?unknown4 1.0)) (=> (and (>= (* 5.0 ?unknown0) 1.0) (>= (+ (- ?unknown1 1.0) 1.0) 0.0)) (>= ?unknown4 1.0)) (=> (and (>= (* 5.0 ?unknown0) 1.0) (>= (+ (- ?unknown1 1.0) 1.0) 1.0)) (>= ?unknown4 (* 5.0 ?unknown0)))))
(assert (and (=> (> (* 5.0 ?unknown0) 0.0) (> ?unknown5 0.0)) (=> (and (= (* 5.0 ?unknown0) 0.0) (> (- (+ ?unknown1 1.0) 1.0) 0.0)) (= ?unknown5 0.0)) (=> (or (= (- (+ ?unknown1 1.0) 1.0) 0.0) (= (* 5.0 ?unknown0) 1.0)) (= ?unknown5 1.0)) (=> (= (- (+ ?unknown1 1.0) 1.0) 1.0) (= ?unknown5 (* 5.0 ?unknown0))) (=> (and (>= (* 5.0 ?unknown0) 0.0) (<= (* 5.0 ?unknown0) 1.0) (>= (- (+ ?unknown1 1.0) 1.0) 0.0)) (<= ?unknown5 1.0)) (=> (and (>= (* 5.0 ?unknown0) 1.0) (>= (- (+ ?unknown1 1.0) 1.0) 0.0)) (>= ?unknown5 1.0)) (=> (and (>= (* 5.0 ?unknown0) 1.0) (>= (- (+ ?unknown1 1.0) 1.0) 1.0)) (>= ?unknown5 (* 5.0 ?unknown0)))))
(assert (and (=> (> (* 5.0 ?unknown0) 0.0) (> ?unknown6 0.0)) (=> (and (= (* 5.0 ?unknown0) 0.0) (> (+ (- (+ ?unknown1 1.0) 1.0) 1.0) 0.0)) (= ?unknown6 0.0)) (=> (or (= (+ (- (+ ?unknown1 1.0) 1.0) 1.0) 0.0) (= (* 5.0 ?unknown0) 1.0)) (= ?unknown6 1.0)) (=> (= (+ (- (+ ?unknown1 1.0) 1.0) 1.0) 1.0) (= ?unknown6 (* 5.0 ?unknown0))) (=> (and (>= (* 5.0 ?unknown0) 0.0) (<= (* 5.0 ?unknown0) 1.0) (>= (+ (- (+ ?unknown1 1.0) 1.0) 1.0) 0.0)) (<= ?unknown6 1.0)) (=> (and (>= (* 5.0 ?unknown0) 1.0) (>= (+ (- (+ ?unknown1 1.0) 1.0) 1.0) 0.0)) (>= ?unknown6 1.0)) (=> (and (>= (* 5.0 ?unknown0) 1.0) (>= (+ (- (+ ?unknown1 1.0) 1.0) 1.0) 1.0)) (>= ?unknown6 (* 5.0 ?unknown0)))))
(assert (and (=> (> (* 5.0 ?unknown0) 0.0) (> ?unknown8 0.0)) (=> (and (= (* 5.0 ?unknown0) 0.0) (> ?unknown1 0.0)) (= ?unknown8 0.0)) (=> (or (= ?unknown1 0.0) (= (* 5.0 ?unknown0) 1.0)) (= ?unknown8 1.0)) (=> (= ?unknown1 1.0) (= ?unknown8 (* 5.0 ?unknown0))) (=> (and (>= (* 5.0 ?unknown0) 0.0) (<= (* 5.0 ?unknown0) 1.0) (>= ?unknown1 0.0)) (<= ?unknown8 1.0)) (=> (and (>= (* 5.0 ?unknown0) 1.0) (>= ?unknown1 0.0)) (>= ?unknown8 1.0)) (=> (and (>= (* 5.0 ?unknown0) 1.0) (>= ?unknown1 1.0)) (>= ?unknown8 (* 5.0 ?unknown0)))))
(assert (=> (and true (= (+ (- ?unknown1 1.0) 1.0) (- (+ ?unknown1 1.0) 1.0))) (= ?unknown4 ?unknown5)))
(assert (=> (and true (= (+ ?unknown1 1.0) (+ (- (+ ?unknown1 1.0) 1.0) 1.0))) (= ?unknown9 ?unknown6)))
(assert (=> (and true (= (+ (- ?unknown1 1.0) 1.0) ?unknown1)) (= ?unknown4 ?unknown8)))
(assert (not (<= 2.0 ?unknown9)))
(check-sat)
(pop 1)

; numbers: the proof
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(declare-fun ?unknown5 () Real)
(declare-fun ?unknown6 () Real)
(declare-fun ?unknown7 () Real)
(declare-fun ?unknown8 () Real)
(assert (<= 2.0 ?unknown0))
(assert (< 0.0 ?unknown1))
(assert (< 0.0 ?unknown2))
(assert (< 0.0 ?unknown3))
(assert (< 0.0 ?unknown4))
(assert (and (> ?unknown5 1.0) (>= ?unknown6 (/ 69.0 100.0)) (<= ?unknown6 1.0) (>= ?unknown7 1.0) (<= ?unknown7 (/ 29.0 20.0))))
(assert (=> (and (> ?unknown1 0.0) (> ?unknown5 1.0)) (and (= (> ?unknown2 0.0) (> ?unknown1 1.0)) (= (< ?unknown2 0.0) (< ?unknown1 1.0)) (=> (= ?unknown1 ?unknown5) (= ?unknown2 1.0)))))
(assert (=> (and (> ?unknown2 0.0) (> ?unknown5 1.0)) (and (= (> ?unknown3 0.0) (> ?unknown2 1.0)) (= (< ?unknown3 0.0) (< ?unknown2 1.0)) (=> (= ?unknown2 ?unknown5) (= ?unknown3 1.0)))))
(assert (=> (and (> ?unknown3 0.0) (> ?unknown5 1.0)) (and (= (> ?unknown4 0.0) (> ?unknown3 1.0)) (= (< ?unknown4 0.0) (< ?unknown3 1.0)) (=> (= ?unknown3 ?unknown5) (= ?unknown4 1.0)))))
(assert (=> (and (> 2.0 0.0) (> ?unknown5 1.0)) (and (= (> ?unknown6 0.0) (> 2.0 1.0)) (= (< ?unknown6 0.0) (< 2.0 1.0)) (=> (= 2.0 ?unknown5) (= ?unknown6 1.0)))))
(assert (> ?unknown8 (/ 1359.0 500.0)))
(assert (< ?unknown8 (/ 2719.0 1000.0)))
(assert (=> (and (> ?unknown8 0.0) (> ?unknown5 1.0)) (and (= (> ?unknown7 0.0) (> ?unknown8 1.0)) (= (< ?unknown7 0.0) (< ?unknown8 1.0)) (=> (= ?unknown8 ?unknown5) (= ?unknown7 1.0)))))
(assert (not (<= (/ (/ 2.0 (+ ?unknown2 (* 2.0 ?unknown3))) ?unknown0) (/ 1.0 ?unknown2))))
(check-sat)
(pop 1)

; paper.constant-7.exponent
; Generated from the code by `make specs`. Every check must answer unsat.
; By the kernel's rule, not by a solver: congruence
; By the kernel's rule, not by a solver: powers: power_multiplied_out
(set-logic ALL)

; numbers: the proof
(push 1)
(declare-fun ?unknown0 () Bool)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(declare-fun ?unknown5 () Real)
(assert ?unknown0)
(assert (<= 2.0 ?unknown1))
(assert (=> ?unknown0 (and (=> (= 1.0 ?unknown1) (= 0.0 ?unknown2)) (=> (<= 2.0 ?unknown1) (= ?unknown2 (+ (* ?unknown1 ?unknown3) 7.0))))))
(assert (= (* 1.0 ?unknown4) (* (* 1.0 2.0) 2.0)))
(assert (=> (and true (= (- (+ ?unknown1 1.0) 1.0) ?unknown1)) (= ?unknown5 ?unknown2)))
(assert (not (= (- 1.0) (+ (- (+ ?unknown4 (* ?unknown3 ?unknown1)) ?unknown5) 2.0))))
(check-sat)
(pop 1)

; paper.potential.halving
; Generated from the code by `make specs`. Every check must answer unsat.
; By the kernel's rule, not by a solver: growth
(set-logic ALL)

; numbers: the proof
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(assert (not (= (+ (/ (* ?unknown0 (+ 1.0 ?unknown1)) 2.0) (* ?unknown1 ?unknown0)) (/ (* ?unknown0 (+ 1.0 (* 3.0 ?unknown1))) 2.0))))
(check-sat)
(pop 1)

; paper.potential.large-degree
; Generated from the code by `make specs`. Every check must answer unsat.
(set-logic ALL)

; numbers: the proof
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(assert (< 0.0 ?unknown0))
(assert (>= ?unknown1 (/ (* (/ ?unknown2 ?unknown0) (+ 1.0 ?unknown3)) 2.0)))
(assert (<= ?unknown4 (* ?unknown2 (+ 1.0 ?unknown3))))
(assert (not (>= ?unknown1 (/ ?unknown4 (* 2.0 ?unknown0)))))
(check-sat)
(pop 1)

; paper.added.identity
; Generated from the code by `make specs`. Every check must answer unsat.
(set-logic ALL)

; numbers: the proof
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(assert (< 0.0 ?unknown0))
(assert (not (= (- ?unknown0 ?unknown1) (* ?unknown0 (- 1.0 (/ ?unknown1 ?unknown0))))))
(check-sat)
(pop 1)

; numbers: the proof
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(assert (< 0.0 ?unknown0))
(assert (> (/ 1.0 2.0) (/ ?unknown1 ?unknown0)))
(assert (not (> (- ?unknown0 ?unknown1) (/ ?unknown0 2.0))))
(check-sat)
(pop 1)

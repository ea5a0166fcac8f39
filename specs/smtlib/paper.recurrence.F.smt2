; paper.recurrence.F
; Generated from the code by `make specs`. Every check must answer unsat.
(set-logic ALL)

; numbers: the proof
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(assert (= ?unknown0 (+ (* (- ?unknown1 1.0) ?unknown2) ?unknown3)))
(assert (not (= (+ ?unknown2 ?unknown0) (+ (* ?unknown1 ?unknown2) ?unknown3))))
(check-sat)
(pop 1)

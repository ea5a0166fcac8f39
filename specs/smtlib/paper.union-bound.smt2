; paper.union-bound
; Generated from the code by `make specs`. Every check must answer unsat.
(set-logic ALL)

; numbers: the proof
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(assert (<= 0.0 ?unknown0))
(assert (<= 0.0 ?unknown1))
(assert (<= 0.0 ?unknown2))
(assert (<= 0.0 ?unknown3))
(assert (not (<= (+ ?unknown0 (* (- 1.0 ?unknown0) (+ (+ ?unknown1 ?unknown2) ?unknown3))) (+ (+ (* 3.0 ?unknown0) (+ ?unknown1 ?unknown3)) (+ ?unknown2 ?unknown3)))))
(check-sat)
(pop 1)

; numbers: the proof
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Real)
(assert (<= ?unknown0 ?unknown1))
(assert (<= 0.0 ?unknown1))
(assert (<= 0.0 ?unknown2))
(assert (not (<= (+ ?unknown0 (* (- 1.0 ?unknown1) ?unknown2)) (+ ?unknown1 ?unknown2))))
(check-sat)
(pop 1)

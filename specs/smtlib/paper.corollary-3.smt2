; paper.corollary-3
; Generated from the code by `make specs`. Every check must answer unsat.
; By the kernel's rule, not by a solver: powers: power_multiplied_out
(set-logic ALL)
(declare-sort Vertex 0)
(declare-sort Edge 0)
(declare-sort Order 0)
(declare-sort Domain 0)
(declare-sort Run 0)

; numbers: the proof
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(declare-fun ?unknown5 () Real)
(declare-fun ?unknown6 () Real)
(assert (= ?unknown0 (* ?unknown1 ?unknown2)))
(assert (<= 0.0 ?unknown3))
(assert (<= 0.0 ?unknown2))
(assert (<= ?unknown2 ?unknown1))
(assert (<= ?unknown4 ?unknown1))
(assert (<= ?unknown1 ?unknown5))
(assert (= (* 1.0 ?unknown0) (* (* 1.0 ?unknown6) ?unknown6)))
(assert (not (<= (+ ?unknown4 (* ?unknown3 ?unknown6)) (* (+ 1.0 ?unknown3) ?unknown5))))
(check-sat)
(pop 1)

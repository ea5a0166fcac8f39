; paper.increase.exponent
; Generated from the code by `make specs`. Every check must answer unsat.
; By the kernel's rule, not by a solver: powers: power_multiplied_out
; By the kernel's rule, not by a solver: powers: power_values
(set-logic ALL)

; numbers: the proof
(push 1)
(declare-fun ?unknown0 () Bool)
(declare-fun ?unknown1 () Bool)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(declare-fun ?unknown5 () Real)
(declare-fun ?unknown6 () Real)
(declare-fun ?unknown7 () Real)
(declare-fun ?unknown8 () Real)
(declare-fun ?unknown9 () Real)
(assert ?unknown0)
(assert ?unknown1)
(assert (<= 2.0 ?unknown2))
(assert (>= ?unknown3 (+ ?unknown2 1.0)))
(assert (=> ?unknown0 (and (=> (= 1.0 ?unknown2) (= 0.0 ?unknown4)) (=> (<= 2.0 ?unknown2) (= ?unknown4 (+ (* ?unknown2 ?unknown5) ?unknown6))))))
(assert (and (=> (> 2.0 0.0) (> ?unknown7 0.0)) (=> (and (= 2.0 0.0) (> (+ (- ?unknown3 ?unknown2) 1.0) 0.0)) (= ?unknown7 0.0)) (=> (or (= (+ (- ?unknown3 ?unknown2) 1.0) 0.0) (= 2.0 1.0)) (= ?unknown7 1.0)) (=> (= (+ (- ?unknown3 ?unknown2) 1.0) 1.0) (= 2.0 ?unknown7)) (=> (and (>= 2.0 0.0) (<= 2.0 1.0) (>= (+ (- ?unknown3 ?unknown2) 1.0) 0.0)) (<= ?unknown7 1.0)) (=> (and (>= 2.0 1.0) (>= (+ (- ?unknown3 ?unknown2) 1.0) 0.0)) (>= ?unknown7 1.0)) (=> (and (>= 2.0 1.0) (>= (+ (- ?unknown3 ?unknown2) 1.0) 1.0)) (<= 2.0 ?unknown7))))
(assert (= (* 1.0 ?unknown6) (* (* 1.0 ?unknown8) ?unknown8)))
(assert (not (= (+ (- (+ ?unknown7 (* ?unknown5 ?unknown2)) ?unknown9) 2.0) (- (+ (- (+ ?unknown7 2.0) ?unknown6) ?unknown4) ?unknown9))))
(check-sat)
(pop 1)

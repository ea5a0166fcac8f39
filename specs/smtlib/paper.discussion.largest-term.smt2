; paper.discussion.largest-term
; Generated from the code by `make specs`. Every check must answer unsat.
; By the kernel's rule, not by a solver: congruence
(set-logic ALL)

; numbers: the proof
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(declare-fun ?unknown5 () Real)
(assert (>= ?unknown0 (+ ?unknown1 (* 2.0 (- (- ?unknown2 ?unknown3) 1.0)))))
(assert (=> (and true (= (- (+ ?unknown3 1.0) 1.0) ?unknown3)) (= ?unknown4 ?unknown1)))
(assert (not (<= (+ (- (+ (* 2.0 (- ?unknown2 ?unknown3)) (* ?unknown5 ?unknown3)) ?unknown0) 2.0) (+ (- (+ (* 2.0 (- (+ ?unknown3 1.0) ?unknown3)) (* ?unknown5 ?unknown3)) ?unknown4) 2.0))))
(check-sat)
(pop 1)

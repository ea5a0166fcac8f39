; paper.lemma-6.decreasing
; Generated from the code by `make specs`. Every check must answer unsat.
; More steps are in paper.lemma-6.smt2.
; More steps are in paper.migration.normalised.smt2.
; More steps are in paper.potential.one-stage.smt2.
; By the kernel's rule, not by a solver: congruence
; By the kernel's rule, not by a solver: induction
; By the kernel's rule, not by a solver: powers: exponent_order
; By the kernel's rule, not by a solver: powers: power_multiplied_out
; By the kernel's rule, not by a solver: powers: power_sum
; By the kernel's rule, not by a solver: powers: power_values
; By the kernel's rule, not by a solver: powers: whole_closed
; By the kernel's rule, not by a solver: powers: whole_numeral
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
(declare-fun ?unknown10 () Real)
(declare-fun ?unknown11 () Real)
(declare-fun ?unknown12 () Real)
(declare-fun ?unknown13 () Real)
(declare-fun ?unknown14 () Bool)
(declare-fun ?unknown15 () Real)
(declare-fun ?unknown16 () Bool)
(declare-fun ?unknown17 () Bool)
(declare-fun ?unknown18 () Bool)
(declare-fun ?unknown19 () Bool)
(declare-fun ?unknown20 () Real)
(assert ?unknown0)
(assert ?unknown1)
(assert (<= 2.0 ?unknown2))
(assert (<= 2.0 ?unknown3))
(assert (>= ?unknown4 (+ ?unknown2 1.0)))
(assert (=> ?unknown1 (and (=> (= 1.0 ?unknown4) (= 0.0 ?unknown5)) (=> (<= 2.0 ?unknown4) (= ?unknown5 (+ (* ?unknown4 ?unknown6) ?unknown7))))))
(assert (=> ?unknown0 (and (=> (= 1.0 ?unknown2) (= 0.0 ?unknown8)) (=> (<= 2.0 ?unknown2) (= ?unknown8 (+ (* ?unknown2 ?unknown9) ?unknown7))))))
(assert (=> (or (> 2.0 0.0) (and (= 2.0 0.0) (>= (- (+ (- ?unknown4 ?unknown2) 2.0) 1.0) 0.0) (>= 1.0 0.0))) (= (* ?unknown10 ?unknown11) ?unknown12)))
(assert (=> (and ?unknown0 (<= 2.0 ?unknown2) (<= 2.0 ?unknown3) (>= ?unknown4 (+ ?unknown2 1.0)) ?unknown1) (<= (- (+ (- (+ ?unknown13 2.0) ?unknown7) ?unknown8) ?unknown6) (- 6.0 ?unknown7))))
(assert (=> (and (<= 1.0 (- ?unknown2 1.0)) ?unknown14) (<= 0.0 ?unknown9)))
(assert (and (=> (> 2.0 0.0) (> ?unknown15 0.0)) (=> (and (= 2.0 0.0) (> (+ (- (+ ?unknown4 1.0) ?unknown2) 1.0) 0.0)) (= ?unknown15 0.0)) (=> (or (= (+ (- (+ ?unknown4 1.0) ?unknown2) 1.0) 0.0) (= 2.0 1.0)) (= ?unknown15 1.0)) (=> (= (+ (- (+ ?unknown4 1.0) ?unknown2) 1.0) 1.0) (= 2.0 ?unknown15)) (=> (and (>= 2.0 0.0) (<= 2.0 1.0) (>= (+ (- (+ ?unknown4 1.0) ?unknown2) 1.0) 0.0)) (<= ?unknown15 1.0)) (=> (and (>= 2.0 1.0) (>= (+ (- (+ ?unknown4 1.0) ?unknown2) 1.0) 0.0)) (>= ?unknown15 1.0)) (=> (and (>= 2.0 1.0) (>= (+ (- (+ ?unknown4 1.0) ?unknown2) 1.0) 1.0)) (<= 2.0 ?unknown15))))
(assert (= (* 1.0 ?unknown7) (* (* 1.0 ?unknown3) ?unknown3)))
(assert (and (=> (> 2.0 0.0) (> ?unknown13 0.0)) (=> (and (= 2.0 0.0) (> (+ (- ?unknown4 ?unknown2) 1.0) 0.0)) (= ?unknown13 0.0)) (=> (or (= (+ (- ?unknown4 ?unknown2) 1.0) 0.0) (= 2.0 1.0)) (= ?unknown13 1.0)) (=> (= (+ (- ?unknown4 ?unknown2) 1.0) 1.0) (= 2.0 ?unknown13)) (=> (and (>= 2.0 0.0) (<= 2.0 1.0) (>= (+ (- ?unknown4 ?unknown2) 1.0) 0.0)) (<= ?unknown13 1.0)) (=> (and (>= 2.0 1.0) (>= (+ (- ?unknown4 ?unknown2) 1.0) 0.0)) (>= ?unknown13 1.0)) (=> (and (>= 2.0 1.0) (>= (+ (- ?unknown4 ?unknown2) 1.0) 1.0)) (<= 2.0 ?unknown13))))
(assert (and (=> (> 2.0 0.0) (> ?unknown10 0.0)) (=> (and (= 2.0 0.0) (> (- (+ (- ?unknown4 ?unknown2) 2.0) 1.0) 0.0)) (= ?unknown10 0.0)) (=> (or (= (- (+ (- ?unknown4 ?unknown2) 2.0) 1.0) 0.0) (= 2.0 1.0)) (= ?unknown10 1.0)) (=> (= (- (+ (- ?unknown4 ?unknown2) 2.0) 1.0) 1.0) (= 2.0 ?unknown10)) (=> (and (>= 2.0 0.0) (<= 2.0 1.0) (>= (- (+ (- ?unknown4 ?unknown2) 2.0) 1.0) 0.0)) (<= ?unknown10 1.0)) (=> (and (>= 2.0 1.0) (>= (- (+ (- ?unknown4 ?unknown2) 2.0) 1.0) 0.0)) (>= ?unknown10 1.0)) (=> (and (>= 2.0 1.0) (>= (- (+ (- ?unknown4 ?unknown2) 2.0) 1.0) 1.0)) (<= 2.0 ?unknown10))))
(assert (= (* 1.0 ?unknown11) (* 1.0 2.0)))
(assert (and (=> (> 2.0 0.0) (> ?unknown12 0.0)) (=> (and (= 2.0 0.0) (> (+ (- (+ (- ?unknown4 ?unknown2) 2.0) 1.0) 1.0) 0.0)) (= ?unknown12 0.0)) (=> (or (= (+ (- (+ (- ?unknown4 ?unknown2) 2.0) 1.0) 1.0) 0.0) (= 2.0 1.0)) (= ?unknown12 1.0)) (=> (= (+ (- (+ (- ?unknown4 ?unknown2) 2.0) 1.0) 1.0) 1.0) (= 2.0 ?unknown12)) (=> (and (>= 2.0 0.0) (<= 2.0 1.0) (>= (+ (- (+ (- ?unknown4 ?unknown2) 2.0) 1.0) 1.0) 0.0)) (<= ?unknown12 1.0)) (=> (and (>= 2.0 1.0) (>= (+ (- (+ (- ?unknown4 ?unknown2) 2.0) 1.0) 1.0) 0.0)) (>= ?unknown12 1.0)) (=> (and (>= 2.0 1.0) (>= (+ (- (+ (- ?unknown4 ?unknown2) 2.0) 1.0) 1.0) 1.0)) (<= 2.0 ?unknown12))))
(assert (=> (and ?unknown0 ?unknown16) (and ?unknown17 ?unknown14 ?unknown18 (=> (>= 1.0 0.0) ?unknown19))))
(assert ?unknown16)
(assert (=> (and true (= (- (+ ?unknown4 1.0) 1.0) ?unknown4)) (= ?unknown20 ?unknown5)))
(assert (=> (and true (= (+ (- ?unknown4 ?unknown2) 1.0) (- (+ (- ?unknown4 ?unknown2) 2.0) 1.0))) (= ?unknown13 ?unknown10)))
(assert (=> (and true (= (+ (- (+ ?unknown4 1.0) ?unknown2) 1.0) (+ (- (+ (- ?unknown4 ?unknown2) 2.0) 1.0) 1.0))) (= ?unknown15 ?unknown12)))
(assert (and (=> (= 1.0 (+ (- ?unknown4 ?unknown2) 1.0)) (= ?unknown13 ?unknown11)) (=> (> 2.0 1.0) (and (= (>= 1.0 (+ (- ?unknown4 ?unknown2) 1.0)) (<= ?unknown13 ?unknown11)) (= (<= 1.0 (+ (- ?unknown4 ?unknown2) 1.0)) (>= ?unknown13 ?unknown11)))) (=> (and (> 2.0 0.0) (< 2.0 1.0)) (and (= (>= 1.0 (+ (- ?unknown4 ?unknown2) 1.0)) (>= ?unknown13 ?unknown11)) (= (<= 1.0 (+ (- ?unknown4 ?unknown2) 1.0)) (<= ?unknown13 ?unknown11))))))
(assert (and (=> (= (+ (- ?unknown4 ?unknown2) 1.0) (+ (- (+ ?unknown4 1.0) ?unknown2) 1.0)) (= ?unknown13 ?unknown15)) (=> (> 2.0 1.0) (and (= (<= (+ (- ?unknown4 ?unknown2) 1.0) (+ (- (+ ?unknown4 1.0) ?unknown2) 1.0)) (<= ?unknown13 ?unknown15)) (= (>= (+ (- ?unknown4 ?unknown2) 1.0) (+ (- (+ ?unknown4 1.0) ?unknown2) 1.0)) (>= ?unknown13 ?unknown15)))) (=> (and (> 2.0 0.0) (< 2.0 1.0)) (and (= (<= (+ (- ?unknown4 ?unknown2) 1.0) (+ (- (+ ?unknown4 1.0) ?unknown2) 1.0)) (>= ?unknown13 ?unknown15)) (= (>= (+ (- ?unknown4 ?unknown2) 1.0) (+ (- (+ ?unknown4 1.0) ?unknown2) 1.0)) (<= ?unknown13 ?unknown15))))))
(assert (and (=> (= 1.0 (+ (- (+ ?unknown4 1.0) ?unknown2) 1.0)) (= ?unknown11 ?unknown15)) (=> (> 2.0 1.0) (and (= (<= 1.0 (+ (- (+ ?unknown4 1.0) ?unknown2) 1.0)) (<= ?unknown11 ?unknown15)) (= (>= 1.0 (+ (- (+ ?unknown4 1.0) ?unknown2) 1.0)) (>= ?unknown11 ?unknown15)))) (=> (and (> 2.0 0.0) (< 2.0 1.0)) (and (= (<= 1.0 (+ (- (+ ?unknown4 1.0) ?unknown2) 1.0)) (>= ?unknown11 ?unknown15)) (= (>= 1.0 (+ (- (+ ?unknown4 1.0) ?unknown2) 1.0)) (<= ?unknown11 ?unknown15))))))
(assert (not (< (- (+ (- (+ ?unknown15 2.0) ?unknown7) ?unknown8) ?unknown20) (- (+ (- (+ ?unknown13 2.0) ?unknown7) ?unknown8) ?unknown6))))
(check-sat)
(pop 1)

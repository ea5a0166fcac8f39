; paper.corollary-4
; Generated from the code by `make specs`. Every check must answer unsat.
; More steps are in bl.expected-stages.smt2.
; More steps are in paper.corollary-2.smt2.
; More steps are in paper.theorem-1.stages.smt2.
; More steps are in paper.theorem-3.smt2.
; More steps are in sbl.expected-rounds.smt2.
; More steps are in sbl.terminates.smt2.
; By the kernel's rule, not by a solver: congruence
; By the kernel's rule, not by a solver: degrees: N_j
; By the kernel's rule, not by a solver: degrees: dimension
; By the kernel's rule, not by a solver: degrees: Δ
; By the kernel's rule, not by a solver: enclosure
; By the kernel's rule, not by a solver: induction
; By the kernel's rule, not by a solver: marks: independence
; By the kernel's rule, not by a solver: powers: base_order
; By the kernel's rule, not by a solver: powers: exponent_order
; By the kernel's rule, not by a solver: powers: log_base
; By the kernel's rule, not by a solver: powers: log_order
; By the kernel's rule, not by a solver: powers: log_power
; By the kernel's rule, not by a solver: powers: log_product
; By the kernel's rule, not by a solver: powers: log_tangent
; By the kernel's rule, not by a solver: powers: log_values
; By the kernel's rule, not by a solver: powers: power_multiplied_out
; By the kernel's rule, not by a solver: powers: power_of_power
; By the kernel's rule, not by a solver: powers: power_product
; By the kernel's rule, not by a solver: powers: power_sum
; By the kernel's rule, not by a solver: powers: power_values
; By the kernel's rule, not by a solver: powers: rounding
; By the kernel's rule, not by a solver: powers: whole_closed
; By the kernel's rule, not by a solver: powers: whole_numeral
; By the kernel's rule, not by a solver: sizes
; By the kernel's rule, not by a solver: sums: exchange
; By the kernel's rule, not by a solver: sums: how many
; By the kernel's rule, not by a solver: sums: single term
; By the kernel's rule, not by a solver: sums: small subsets
; By the kernel's rule, not by a solver: sums: termwise
(set-logic ALL)

; numbers: the factor is large enough, where a term may be undefined
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Bool)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Bool)
(declare-fun ?unknown5 () Real)
(declare-fun ?unknown6 () Real)
(declare-fun ?unknown7 () Real)
(declare-fun ?unknown8 () Real)
(declare-fun ?unknown9 () Real)
(declare-fun ?unknown10 () Real)
(declare-fun ?unknown11 () Real)
(declare-fun ?unknown12 () Real)
(declare-fun ?unknown13 () Real)
(declare-fun ?unknown14 () Real)
(declare-fun ?unknown15 () Real)
(declare-fun ?unknown16 () Real)
(declare-fun ?unknown17 () Real)
(declare-fun ?unknown18 () Real)
(assert (and (> ?unknown0 1.0) (and ?unknown1 (>= ?unknown2 1.0)) (>= ?unknown3 (* 8.0 (+ ?unknown2 2.0)))))
(assert (and ?unknown4 (>= ?unknown5 1.0)))
(assert (=> (and (> ?unknown0 0.0) (> ?unknown6 1.0)) (and (= (> ?unknown3 0.0) (> ?unknown0 1.0)) (= (< ?unknown3 0.0) (< ?unknown0 1.0)) (=> (= ?unknown0 ?unknown6) (= ?unknown3 1.0)))))
(assert (and (=> (> ?unknown3 0.0) (> ?unknown7 0.0)) (=> (and (= ?unknown3 0.0) (> (* 2.0 ?unknown5) 0.0)) (= ?unknown7 0.0)) (=> (or (= (* 2.0 ?unknown5) 0.0) (= ?unknown3 1.0)) (= ?unknown7 1.0)) (=> (= (* 2.0 ?unknown5) 1.0) (= ?unknown7 ?unknown3)) (=> (and (>= ?unknown3 0.0) (<= ?unknown3 1.0) (>= (* 2.0 ?unknown5) 0.0)) (<= ?unknown7 1.0)) (=> (and (>= ?unknown3 1.0) (>= (* 2.0 ?unknown5) 0.0)) (>= ?unknown7 1.0)) (=> (and (>= ?unknown3 1.0) (>= (* 2.0 ?unknown5) 1.0)) (>= ?unknown7 ?unknown3))))
(assert (= (* 1.0 ?unknown8) (* (* 1.0 ?unknown3) ?unknown3)))
(assert (and (=> (> (* 8.0 (/ ?unknown8 8.0)) 0.0) (> ?unknown9 0.0)) (=> (and (= (* 8.0 (/ ?unknown8 8.0)) 0.0) (> ?unknown5 0.0)) (= ?unknown9 0.0)) (=> (or (= ?unknown5 0.0) (= (* 8.0 (/ ?unknown8 8.0)) 1.0)) (= ?unknown9 1.0)) (=> (= ?unknown5 1.0) (= ?unknown9 (* 8.0 (/ ?unknown8 8.0)))) (=> (and (>= (* 8.0 (/ ?unknown8 8.0)) 0.0) (<= (* 8.0 (/ ?unknown8 8.0)) 1.0) (>= ?unknown5 0.0)) (<= ?unknown9 1.0)) (=> (and (>= (* 8.0 (/ ?unknown8 8.0)) 1.0) (>= ?unknown5 0.0)) (>= ?unknown9 1.0)) (=> (and (>= (* 8.0 (/ ?unknown8 8.0)) 1.0) (>= ?unknown5 1.0)) (>= ?unknown9 (* 8.0 (/ ?unknown8 8.0))))))
(assert (=> (and (> ?unknown3 0.0) (> 2.0 1.0)) (and (= (> ?unknown10 0.0) (> ?unknown3 1.0)) (= (< ?unknown10 0.0) (< ?unknown3 1.0)) (=> (= 2.0 ?unknown3) (= ?unknown10 1.0)))))
(assert (=> (and (> 2.0 0.0) (> 2.0 1.0)) (and (= (> ?unknown11 0.0) (> 2.0 1.0)) (= (< ?unknown11 0.0) (< 2.0 1.0)) (=> (= 2.0 2.0) (= ?unknown11 1.0)))))
(assert (=> (and true (= (* 8.0 (/ ?unknown8 8.0)) ?unknown8)) (= ?unknown12 ?unknown13)))
(assert (=> (and (> ?unknown3 0.0) (> 2.0 1.0)) (= ?unknown14 (* (* 2.0 ?unknown5) ?unknown10))))
(assert (=> (and (> (* 8.0 (/ ?unknown8 8.0)) 0.0) (> 2.0 1.0)) (= ?unknown15 (* ?unknown5 ?unknown12))))
(assert (=> (and (> 8.0 0.0) (> (/ ?unknown8 8.0) 0.0) (> 2.0 1.0)) (= ?unknown12 (+ ?unknown16 ?unknown17))))
(assert (=> (and (> 2.0 0.0) (> 4.0 0.0) (> 2.0 1.0)) (= ?unknown16 (+ ?unknown11 ?unknown18))))
(assert (=> (and (> ?unknown8 0.0) (> 8.0 0.0) (> 2.0 1.0)) (= ?unknown17 (- ?unknown13 ?unknown16))))
(assert (=> (and (> 2.0 0.0) (> 2.0 0.0) (> 2.0 1.0)) (= ?unknown18 (+ ?unknown11 ?unknown11))))
(assert (=> (and (> ?unknown3 0.0) (> 2.0 1.0)) (= ?unknown13 (* 2.0 ?unknown10))))
(assert (not (and (= ?unknown14 (* (* 2.0 ?unknown5) ?unknown10)) (= ?unknown15 (* ?unknown5 ?unknown12)) (= ?unknown12 (+ ?unknown16 ?unknown17)) (= ?unknown16 (+ ?unknown11 ?unknown18)) (= ?unknown17 (- ?unknown13 ?unknown16)) (= ?unknown18 (+ ?unknown11 ?unknown11)) (= ?unknown13 (* 2.0 ?unknown10)))))
(check-sat)
(pop 1)

; numbers: the factor is large enough
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Bool)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Bool)
(declare-fun ?unknown5 () Real)
(declare-fun ?unknown6 () Real)
(declare-fun ?unknown7 () Real)
(declare-fun ?unknown8 () Real)
(declare-fun ?unknown9 () Real)
(declare-fun ?unknown10 () Real)
(declare-fun ?unknown11 () Real)
(declare-fun ?unknown12 () Real)
(declare-fun ?unknown13 () Real)
(declare-fun ?unknown14 () Real)
(declare-fun ?unknown15 () Real)
(assert (and (> ?unknown0 1.0) (and ?unknown1 (>= ?unknown2 1.0)) (>= ?unknown3 (* 8.0 (+ ?unknown2 2.0)))))
(assert (and ?unknown4 (>= ?unknown5 1.0)))
(assert (and (= ?unknown6 (* (* 2.0 ?unknown5) ?unknown7)) (= ?unknown8 (* ?unknown5 ?unknown9)) (= ?unknown9 (+ ?unknown10 ?unknown11)) (= ?unknown10 (+ ?unknown12 ?unknown13)) (= ?unknown11 (- ?unknown14 ?unknown10)) (= ?unknown13 (+ ?unknown12 ?unknown12)) (= ?unknown14 (* 2.0 ?unknown7))))
(assert (=> (and (> ?unknown0 0.0) (> ?unknown15 1.0)) (and (= (> ?unknown3 0.0) (> ?unknown0 1.0)) (= (< ?unknown3 0.0) (< ?unknown0 1.0)) (=> (= ?unknown0 ?unknown15) (= ?unknown3 1.0)))))
(assert (=> (and (> ?unknown3 0.0) (> 2.0 1.0)) (and (= (> ?unknown7 0.0) (> ?unknown3 1.0)) (= (< ?unknown7 0.0) (< ?unknown3 1.0)) (=> (= 2.0 ?unknown3) (= ?unknown7 1.0)))))
(assert (=> (and (> 2.0 0.0) (> 2.0 1.0)) (and (= (> ?unknown12 0.0) (> 2.0 1.0)) (= (< ?unknown12 0.0) (< 2.0 1.0)) (=> (= 2.0 2.0) (= ?unknown12 1.0)))))
(assert (not (>= ?unknown6 ?unknown8)))
(check-sat)
(pop 1)

; numbers: the factor is large enough, where a term may not be positive
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Bool)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Bool)
(declare-fun ?unknown5 () Real)
(declare-fun ?unknown6 () Real)
(declare-fun ?unknown7 () Real)
(declare-fun ?unknown8 () Real)
(declare-fun ?unknown9 () Real)
(assert (and (> ?unknown0 1.0) (and ?unknown1 (>= ?unknown2 1.0)) (>= ?unknown3 (* 8.0 (+ ?unknown2 2.0)))))
(assert (and ?unknown4 (>= ?unknown5 1.0)))
(assert (=> (and (> ?unknown0 0.0) (> ?unknown6 1.0)) (and (= (> ?unknown3 0.0) (> ?unknown0 1.0)) (= (< ?unknown3 0.0) (< ?unknown0 1.0)) (=> (= ?unknown0 ?unknown6) (= ?unknown3 1.0)))))
(assert (and (=> (> ?unknown3 0.0) (> ?unknown7 0.0)) (=> (and (= ?unknown3 0.0) (> (* 2.0 ?unknown5) 0.0)) (= ?unknown7 0.0)) (=> (or (= (* 2.0 ?unknown5) 0.0) (= ?unknown3 1.0)) (= ?unknown7 1.0)) (=> (= (* 2.0 ?unknown5) 1.0) (= ?unknown7 ?unknown3)) (=> (and (>= ?unknown3 0.0) (<= ?unknown3 1.0) (>= (* 2.0 ?unknown5) 0.0)) (<= ?unknown7 1.0)) (=> (and (>= ?unknown3 1.0) (>= (* 2.0 ?unknown5) 0.0)) (>= ?unknown7 1.0)) (=> (and (>= ?unknown3 1.0) (>= (* 2.0 ?unknown5) 1.0)) (>= ?unknown7 ?unknown3))))
(assert (= (* 1.0 ?unknown8) (* (* 1.0 ?unknown3) ?unknown3)))
(assert (and (=> (> (* 8.0 (/ ?unknown8 8.0)) 0.0) (> ?unknown9 0.0)) (=> (and (= (* 8.0 (/ ?unknown8 8.0)) 0.0) (> ?unknown5 0.0)) (= ?unknown9 0.0)) (=> (or (= ?unknown5 0.0) (= (* 8.0 (/ ?unknown8 8.0)) 1.0)) (= ?unknown9 1.0)) (=> (= ?unknown5 1.0) (= ?unknown9 (* 8.0 (/ ?unknown8 8.0)))) (=> (and (>= (* 8.0 (/ ?unknown8 8.0)) 0.0) (<= (* 8.0 (/ ?unknown8 8.0)) 1.0) (>= ?unknown5 0.0)) (<= ?unknown9 1.0)) (=> (and (>= (* 8.0 (/ ?unknown8 8.0)) 1.0) (>= ?unknown5 0.0)) (>= ?unknown9 1.0)) (=> (and (>= (* 8.0 (/ ?unknown8 8.0)) 1.0) (>= ?unknown5 1.0)) (>= ?unknown9 (* 8.0 (/ ?unknown8 8.0))))))
(assert (not (and (> 2.0 1.0) (> ?unknown7 0.0) (> ?unknown9 0.0))))
(check-sat)
(pop 1)

; numbers: λ is at least d
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Bool)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(assert (and (> ?unknown0 1.0) (and ?unknown1 (>= ?unknown2 1.0)) (>= ?unknown3 (* 8.0 (+ ?unknown2 2.0)))))
(assert (= (* 1.0 ?unknown4) (* (* 1.0 ?unknown3) ?unknown3)))
(assert (not (and (and ?unknown1 (>= ?unknown2 1.0)) (>= (/ ?unknown4 8.0) ?unknown2))))
(check-sat)
(pop 1)

; numbers: the chance is at most the one stated, where a term may be undefined
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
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
(declare-fun ?unknown14 () Real)
(declare-fun ?unknown15 () Real)
(declare-fun ?unknown16 () Real)
(declare-fun ?unknown17 () Real)
(declare-fun ?unknown18 () Real)
(assert (and (<= ?unknown0 (+ ?unknown1 1.0)) (<= ?unknown2 ?unknown3) (<= ?unknown4 ?unknown1) (> ?unknown4 0.0) (> ?unknown5 1.0) (>= ?unknown3 1.0) (>= ?unknown1 (* 8.0 (+ ?unknown3 2.0)))))
(assert (and (=> (> (+ ?unknown5 1.0) 0.0) (> ?unknown6 0.0)) (=> (and (= (+ ?unknown5 1.0) 0.0) (> ?unknown3 0.0)) (= ?unknown6 0.0)) (=> (or (= ?unknown3 0.0) (= (+ ?unknown5 1.0) 1.0)) (= ?unknown6 1.0)) (=> (= ?unknown3 1.0) (= ?unknown6 (+ ?unknown5 1.0))) (=> (and (>= (+ ?unknown5 1.0) 0.0) (<= (+ ?unknown5 1.0) 1.0) (>= ?unknown3 0.0)) (<= ?unknown6 1.0)) (=> (and (>= (+ ?unknown5 1.0) 1.0) (>= ?unknown3 0.0)) (>= ?unknown6 1.0)) (=> (and (>= (+ ?unknown5 1.0) 1.0) (>= ?unknown3 1.0)) (>= ?unknown6 (+ ?unknown5 1.0)))))
(assert (> ?unknown7 (/ 1359.0 500.0)))
(assert (< ?unknown7 (/ 2719.0 1000.0)))
(assert (=> (and (> ?unknown5 0.0) (> ?unknown8 1.0)) (and (= (> ?unknown1 0.0) (> ?unknown5 1.0)) (= (< ?unknown1 0.0) (< ?unknown5 1.0)) (=> (= ?unknown5 ?unknown8) (= ?unknown1 1.0)))))
(assert (= (* 1.0 ?unknown9) (* (* 1.0 ?unknown1) ?unknown1)))
(assert (and (=> (> ?unknown7 0.0) (> ?unknown10 0.0)) (=> (and (= ?unknown7 0.0) (> (- (/ ?unknown9 8.0)) 0.0)) (= ?unknown10 0.0)) (=> (or (= (- (/ ?unknown9 8.0)) 0.0) (= ?unknown7 1.0)) (= ?unknown10 1.0)) (=> (= (- (/ ?unknown9 8.0)) 1.0) (= ?unknown10 ?unknown7)) (=> (and (>= ?unknown7 0.0) (<= ?unknown7 1.0) (>= (- (/ ?unknown9 8.0)) 0.0)) (<= ?unknown10 1.0)) (=> (and (>= ?unknown7 1.0) (>= (- (/ ?unknown9 8.0)) 0.0)) (>= ?unknown10 1.0)) (=> (and (>= ?unknown7 1.0) (>= (- (/ ?unknown9 8.0)) 1.0)) (>= ?unknown10 ?unknown7))))
(assert (=> (and (> (+ ?unknown5 1.0) 0.0) (> ?unknown7 1.0)) (and (= (> ?unknown0 0.0) (> (+ ?unknown5 1.0) 1.0)) (= (< ?unknown0 0.0) (< (+ ?unknown5 1.0) 1.0)) (=> (= (+ ?unknown5 1.0) ?unknown7) (= ?unknown0 1.0)))))
(assert (=> (and (> ?unknown3 0.0) (> ?unknown7 1.0)) (and (= (> ?unknown2 0.0) (> ?unknown3 1.0)) (= (< ?unknown2 0.0) (< ?unknown3 1.0)) (=> (= ?unknown3 ?unknown7) (= ?unknown2 1.0)))))
(assert (=> (and (> ?unknown5 0.0) (> ?unknown7 1.0)) (and (= (> ?unknown4 0.0) (> ?unknown5 1.0)) (= (< ?unknown4 0.0) (< ?unknown5 1.0)) (=> (= ?unknown5 ?unknown7) (= ?unknown4 1.0)))))
(assert (=> (and (> 1.0 0.0) (> ?unknown7 1.0)) (and (= (> ?unknown11 0.0) (> 1.0 1.0)) (= (< ?unknown11 0.0) (< 1.0 1.0)) (=> (= 1.0 ?unknown7) (= ?unknown11 1.0)))))
(assert (=> (and (> ?unknown7 0.0) (> ?unknown7 1.0)) (and (= (> ?unknown12 0.0) (> ?unknown7 1.0)) (= (< ?unknown12 0.0) (< ?unknown7 1.0)) (=> (= ?unknown7 ?unknown7) (= ?unknown12 1.0)))))
(assert (=> (and (> ?unknown6 0.0) (> (* ?unknown3 (* ?unknown3 ?unknown10)) 0.0) (> ?unknown7 1.0)) (= ?unknown13 (+ ?unknown14 ?unknown15))))
(assert (=> (and (> 1.0 0.0) (> ?unknown5 0.0) (> ?unknown7 1.0)) (= ?unknown16 (- ?unknown11 ?unknown4))))
(assert (=> (and (> (+ ?unknown5 1.0) 0.0) (> ?unknown7 1.0)) (= ?unknown14 (* ?unknown3 ?unknown0))))
(assert (=> (and (> ?unknown3 0.0) (> (* ?unknown3 ?unknown10) 0.0) (> ?unknown7 1.0)) (= ?unknown15 (+ ?unknown2 ?unknown17))))
(assert (=> (and (> ?unknown3 0.0) (> ?unknown10 0.0) (> ?unknown7 1.0)) (= ?unknown17 (+ ?unknown2 ?unknown18))))
(assert (=> (and (> ?unknown7 0.0) (> ?unknown7 1.0)) (= ?unknown18 (* (- (/ ?unknown9 8.0)) ?unknown12))))
(assert (not (and (= ?unknown13 (+ ?unknown14 ?unknown15)) (= ?unknown16 (- ?unknown11 ?unknown4)) (= ?unknown14 (* ?unknown3 ?unknown0)) (= ?unknown15 (+ ?unknown2 ?unknown17)) (= ?unknown17 (+ ?unknown2 ?unknown18)) (= ?unknown18 (* (- (/ ?unknown9 8.0)) ?unknown12)))))
(check-sat)
(pop 1)

; numbers: the chance is at most the one stated
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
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
(declare-fun ?unknown14 () Real)
(declare-fun ?unknown15 () Real)
(declare-fun ?unknown16 () Real)
(assert (and (<= ?unknown0 (+ ?unknown1 1.0)) (<= ?unknown2 ?unknown3) (<= ?unknown4 ?unknown1) (> ?unknown4 0.0) (> ?unknown5 1.0) (>= ?unknown3 1.0) (>= ?unknown1 (* 8.0 (+ ?unknown3 2.0)))))
(assert (and (= ?unknown6 (+ ?unknown7 ?unknown8)) (= ?unknown9 (- ?unknown10 ?unknown4)) (= ?unknown7 (* ?unknown3 ?unknown0)) (= ?unknown8 (+ ?unknown2 ?unknown11)) (= ?unknown11 (+ ?unknown2 ?unknown12)) (= ?unknown12 (* (- (/ ?unknown13 8.0)) ?unknown14))))
(assert (> ?unknown15 (/ 1359.0 500.0)))
(assert (< ?unknown15 (/ 2719.0 1000.0)))
(assert (=> (and (> (+ ?unknown5 1.0) 0.0) (> ?unknown15 1.0)) (and (= (> ?unknown0 0.0) (> (+ ?unknown5 1.0) 1.0)) (= (< ?unknown0 0.0) (< (+ ?unknown5 1.0) 1.0)) (=> (= (+ ?unknown5 1.0) ?unknown15) (= ?unknown0 1.0)))))
(assert (=> (and (> ?unknown5 0.0) (> ?unknown16 1.0)) (and (= (> ?unknown1 0.0) (> ?unknown5 1.0)) (= (< ?unknown1 0.0) (< ?unknown5 1.0)) (=> (= ?unknown5 ?unknown16) (= ?unknown1 1.0)))))
(assert (=> (and (> ?unknown3 0.0) (> ?unknown15 1.0)) (and (= (> ?unknown2 0.0) (> ?unknown3 1.0)) (= (< ?unknown2 0.0) (< ?unknown3 1.0)) (=> (= ?unknown3 ?unknown15) (= ?unknown2 1.0)))))
(assert (=> (and (> ?unknown5 0.0) (> ?unknown15 1.0)) (and (= (> ?unknown4 0.0) (> ?unknown5 1.0)) (= (< ?unknown4 0.0) (< ?unknown5 1.0)) (=> (= ?unknown5 ?unknown15) (= ?unknown4 1.0)))))
(assert (=> (and (> 1.0 0.0) (> ?unknown15 1.0)) (and (= (> ?unknown10 0.0) (> 1.0 1.0)) (= (< ?unknown10 0.0) (< 1.0 1.0)) (=> (= 1.0 ?unknown15) (= ?unknown10 1.0)))))
(assert (= (* 1.0 ?unknown13) (* (* 1.0 ?unknown1) ?unknown1)))
(assert (=> (and (> ?unknown15 0.0) (> ?unknown15 1.0)) (and (= (> ?unknown14 0.0) (> ?unknown15 1.0)) (= (< ?unknown14 0.0) (< ?unknown15 1.0)) (=> (= ?unknown15 ?unknown15) (= ?unknown14 1.0)))))
(assert (not (<= ?unknown6 ?unknown9)))
(check-sat)
(pop 1)

; numbers: the chance is at most the one stated, where a term may not be positive
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(declare-fun ?unknown5 () Real)
(declare-fun ?unknown6 () Real)
(declare-fun ?unknown7 () Real)
(declare-fun ?unknown8 () Real)
(declare-fun ?unknown9 () Real)
(declare-fun ?unknown10 () Real)
(assert (and (<= ?unknown0 (+ ?unknown1 1.0)) (<= ?unknown2 ?unknown3) (<= ?unknown4 ?unknown1) (> ?unknown4 0.0) (> ?unknown5 1.0) (>= ?unknown3 1.0) (>= ?unknown1 (* 8.0 (+ ?unknown3 2.0)))))
(assert (and (=> (> (+ ?unknown5 1.0) 0.0) (> ?unknown6 0.0)) (=> (and (= (+ ?unknown5 1.0) 0.0) (> ?unknown3 0.0)) (= ?unknown6 0.0)) (=> (or (= ?unknown3 0.0) (= (+ ?unknown5 1.0) 1.0)) (= ?unknown6 1.0)) (=> (= ?unknown3 1.0) (= ?unknown6 (+ ?unknown5 1.0))) (=> (and (>= (+ ?unknown5 1.0) 0.0) (<= (+ ?unknown5 1.0) 1.0) (>= ?unknown3 0.0)) (<= ?unknown6 1.0)) (=> (and (>= (+ ?unknown5 1.0) 1.0) (>= ?unknown3 0.0)) (>= ?unknown6 1.0)) (=> (and (>= (+ ?unknown5 1.0) 1.0) (>= ?unknown3 1.0)) (>= ?unknown6 (+ ?unknown5 1.0)))))
(assert (> ?unknown7 (/ 1359.0 500.0)))
(assert (< ?unknown7 (/ 2719.0 1000.0)))
(assert (=> (and (> ?unknown5 0.0) (> ?unknown8 1.0)) (and (= (> ?unknown1 0.0) (> ?unknown5 1.0)) (= (< ?unknown1 0.0) (< ?unknown5 1.0)) (=> (= ?unknown5 ?unknown8) (= ?unknown1 1.0)))))
(assert (= (* 1.0 ?unknown9) (* (* 1.0 ?unknown1) ?unknown1)))
(assert (and (=> (> ?unknown7 0.0) (> ?unknown10 0.0)) (=> (and (= ?unknown7 0.0) (> (- (/ ?unknown9 8.0)) 0.0)) (= ?unknown10 0.0)) (=> (or (= (- (/ ?unknown9 8.0)) 0.0) (= ?unknown7 1.0)) (= ?unknown10 1.0)) (=> (= (- (/ ?unknown9 8.0)) 1.0) (= ?unknown10 ?unknown7)) (=> (and (>= ?unknown7 0.0) (<= ?unknown7 1.0) (>= (- (/ ?unknown9 8.0)) 0.0)) (<= ?unknown10 1.0)) (=> (and (>= ?unknown7 1.0) (>= (- (/ ?unknown9 8.0)) 0.0)) (>= ?unknown10 1.0)) (=> (and (>= ?unknown7 1.0) (>= (- (/ ?unknown9 8.0)) 1.0)) (>= ?unknown10 ?unknown7))))
(assert (not (and (> ?unknown7 1.0) (> (* ?unknown6 (* ?unknown3 (* ?unknown3 ?unknown10))) 0.0) (> (/ 1.0 ?unknown5) 0.0))))
(check-sat)
(pop 1)

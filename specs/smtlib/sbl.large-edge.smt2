; sbl.large-edge
; Generated from the code by `make specs`. Every check must answer unsat.
; More steps are in sbl.expected-rounds.smt2.
; More steps are in sbl.terminates.smt2.
; By the kernel's rule, not by a solver: degrees: dimension
; By the kernel's rule, not by a solver: marks: independence
; By the kernel's rule, not by a solver: powers: exponent_order
; By the kernel's rule, not by a solver: powers: power_values
; By the kernel's rule, not by a solver: powers: rounding
; By the kernel's rule, not by a solver: powers: whole_apart
; By the kernel's rule, not by a solver: powers: whole_numeral
; By the kernel's rule, not by a solver: sizes
; By the kernel's rule, not by a solver: sums: exchange
; By the kernel's rule, not by a solver: sums: how many
; By the kernel's rule, not by a solver: sums: single term
; By the kernel's rule, not by a solver: sums: termwise
(set-logic ALL)

; numbers: the rate is a chance
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Bool)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Bool)
(declare-fun ?unknown4 () Bool)
(declare-fun ?unknown5 () Real)
(declare-fun ?unknown6 () Bool)
(declare-fun ?unknown7 () Real)
(assert (and (> ?unknown0 0.0) (<= ?unknown0 1.0) ?unknown1 (>= ?unknown2 0.0)))
(assert ?unknown3)
(assert (=> (and ?unknown3 ?unknown4 (< 9007199254740992.0 ?unknown5)) (<= (+ 9007199254740992.0 1.0) ?unknown5)))
(assert (and ?unknown6 (<= ?unknown7 (* ?unknown0 9007199254740992.0)) (< (* ?unknown0 9007199254740992.0) (+ ?unknown7 1.0)) ?unknown4 (<= (* ?unknown0 9007199254740992.0) ?unknown5) (< ?unknown5 (+ (* ?unknown0 9007199254740992.0) 1.0))))
(assert (not (and (> (/ ?unknown5 9007199254740992.0) 0.0) (<= (/ ?unknown5 9007199254740992.0) 1.0))))
(check-sat)
(pop 1)

; numbers: a FAIL is a sample above d
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Bool)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(declare-fun ?unknown5 () Real)
(declare-fun ?unknown6 () Real)
(assert (=> (and (> (/ ?unknown0 9007199254740992.0) 0.0) (<= (/ ?unknown0 9007199254740992.0) 1.0) ?unknown1 (>= ?unknown2 0.0)) (<= ?unknown3 (* ?unknown4 ?unknown5))))
(assert (and (> (/ ?unknown0 9007199254740992.0) 0.0) (<= (/ ?unknown0 9007199254740992.0) 1.0)))
(assert (and (> ?unknown6 0.0) (<= ?unknown6 1.0) ?unknown1 (>= ?unknown2 0.0)))
(assert (not (<= ?unknown3 (* ?unknown4 ?unknown5))))
(check-sat)
(pop 1)

; numbers: each way is covered
(push 1)
(declare-fun ?unknown0 () Bool)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Bool)
(declare-fun ?unknown4 () Bool)
(declare-fun ?unknown5 () Bool)
(declare-fun ?unknown6 () Bool)
(declare-fun ?unknown7 () Bool)
(declare-fun ?unknown8 () Bool)
(declare-fun ?unknown9 () Bool)
(declare-fun ?unknown10 () Bool)
(declare-fun ?unknown11 () Bool)
(declare-fun ?unknown12 () Real)
(declare-fun ?unknown13 () Bool)
(declare-fun ?unknown14 () Real)
(declare-fun ?unknown15 () Bool)
(declare-fun ?unknown16 () Real)
(declare-fun ?unknown17 () Real)
(declare-fun ?unknown18 () Real)
(declare-fun ?unknown19 () Real)
(declare-fun ?unknown20 () Bool)
(declare-fun ?unknown21 () Real)
(declare-fun ?unknown22 () Real)
(declare-fun ?unknown23 () Real)
(assert (=> (and ?unknown0 (not (<= ?unknown1 ?unknown2)) (and ?unknown3 ?unknown4) (not ?unknown5) ?unknown6 ?unknown7 ?unknown8 ?unknown9 ?unknown10 (and (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (and ?unknown15 (>= ?unknown16 0.0)) (= ?unknown17 0.0)) (<= 1.0 (* ?unknown18 (* ?unknown19 ?unknown19))) ?unknown20) (<= ?unknown21 (* ?unknown22 ?unknown23))))
(assert (=> (and ?unknown0 (and ?unknown3 ?unknown4) (not ?unknown5) ?unknown6 ?unknown7 ?unknown8 ?unknown9 ?unknown10 (and (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (and ?unknown15 (>= ?unknown16 0.0)) (= ?unknown17 0.0)) (<= 1.0 (* ?unknown18 (* ?unknown19 ?unknown19))) ?unknown20) (<= ?unknown21 (* ?unknown22 ?unknown23))))
(assert (not (and (=> (and ?unknown0 (not (<= ?unknown1 ?unknown2)) (and ?unknown3 ?unknown4) (not ?unknown5) ?unknown6 ?unknown7 ?unknown8 ?unknown9 ?unknown10 (and (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (and ?unknown15 (>= ?unknown16 0.0)) (= ?unknown17 0.0)) (<= 1.0 (* ?unknown18 (* ?unknown19 ?unknown19))) ?unknown20) (<= ?unknown21 (* ?unknown22 ?unknown23))) (=> (and ?unknown0 (not (<= ?unknown1 ?unknown2)) (and ?unknown3 ?unknown4) (not ?unknown5) ?unknown6 ?unknown7 ?unknown8 ?unknown9 ?unknown10 (and (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (and ?unknown15 (>= ?unknown16 0.0)) (= ?unknown17 0.0)) (<= 1.0 (* ?unknown18 (* ?unknown19 ?unknown19))) ?unknown20) (<= ?unknown21 (* ?unknown22 ?unknown23))) (=> (and ?unknown0 (and ?unknown3 ?unknown4) (not ?unknown5) ?unknown6 ?unknown7 ?unknown8 ?unknown9 ?unknown10 (and (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (and ?unknown15 (>= ?unknown16 0.0)) (= ?unknown17 0.0)) (<= 1.0 (* ?unknown18 (* ?unknown19 ?unknown19))) ?unknown20) (<= ?unknown21 (* ?unknown22 ?unknown23))) (=> (and ?unknown0 (and ?unknown3 ?unknown4) (not ?unknown5) ?unknown6 ?unknown7 ?unknown8 ?unknown9 ?unknown10 (and (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (and ?unknown15 (>= ?unknown16 0.0)) (= ?unknown17 0.0)) (<= 1.0 (* ?unknown18 (* ?unknown19 ?unknown19))) ?unknown20) (<= ?unknown21 (* ?unknown22 ?unknown23))) (=> (and ?unknown0 (not (<= ?unknown1 ?unknown2)) (and ?unknown3 ?unknown4) (not ?unknown5) ?unknown6 ?unknown7 ?unknown8 ?unknown9 ?unknown10 (and (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (and ?unknown15 (>= ?unknown16 0.0)) (= ?unknown17 0.0)) (<= 1.0 (* ?unknown18 (* ?unknown19 ?unknown19))) ?unknown20) (<= ?unknown21 (* ?unknown22 ?unknown23))) (=> (and ?unknown0 (not (<= ?unknown1 ?unknown2)) (and ?unknown3 ?unknown4) (not ?unknown5) ?unknown6 ?unknown7 ?unknown8 ?unknown9 ?unknown10 (and (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (and ?unknown15 (>= ?unknown16 0.0)) (= ?unknown17 0.0)) (<= 1.0 (* ?unknown18 (* ?unknown19 ?unknown19))) ?unknown20) (<= ?unknown21 (* ?unknown22 ?unknown23))) (=> (and ?unknown0 (and ?unknown3 ?unknown4) (not ?unknown5) ?unknown6 ?unknown7 ?unknown8 ?unknown9 ?unknown10 (and (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (and ?unknown15 (>= ?unknown16 0.0)) (= ?unknown17 0.0)) (<= 1.0 (* ?unknown18 (* ?unknown19 ?unknown19))) ?unknown20) (<= ?unknown21 (* ?unknown22 ?unknown23))) (=> (and ?unknown0 (and ?unknown3 ?unknown4) (not ?unknown5) ?unknown6 ?unknown7 ?unknown8 ?unknown9 ?unknown10 (and (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (and ?unknown15 (>= ?unknown16 0.0)) (= ?unknown17 0.0)) (<= 1.0 (* ?unknown18 (* ?unknown19 ?unknown19))) ?unknown20) (<= ?unknown21 (* ?unknown22 ?unknown23))))))
(check-sat)
(pop 1)

; bl.lemma-4
; Generated from the code by `make specs`. Every check must answer unsat.
; More steps are in bl.expected-stages.smt2.
; More steps are in bl.one-stage.smt2.
; More steps are in sbl.terminates.smt2.
; By the kernel's rule, not by a solver: degrees: N_j
; By the kernel's rule, not by a solver: degrees: dimension
; By the kernel's rule, not by a solver: degrees: Δ
; By the kernel's rule, not by a solver: powers: base_order
; By the kernel's rule, not by a solver: powers: exponent_order
; By the kernel's rule, not by a solver: powers: power_multiplied_out
; By the kernel's rule, not by a solver: powers: power_product
; By the kernel's rule, not by a solver: powers: power_sum
; By the kernel's rule, not by a solver: powers: power_values
; By the kernel's rule, not by a solver: powers: whole_closed
; By the kernel's rule, not by a solver: sizes
; By the kernel's rule, not by a solver: sums: exchange
; By the kernel's rule, not by a solver: sums: how many
; By the kernel's rule, not by a solver: sums: single term
; By the kernel's rule, not by a solver: sums: termwise
(set-logic ALL)

; numbers: the bound is the one stated
(push 1)
(declare-fun ?unknown0 () Bool)
(declare-fun ?unknown1 () Bool)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Bool)
(declare-fun ?unknown4 () Bool)
(declare-fun ?unknown5 () Real)
(declare-fun ?unknown6 () Real)
(declare-fun ?unknown7 () Real)
(assert (=> (and ?unknown0 (and ?unknown1 (>= ?unknown2 0.0)) (and ?unknown3 (and ?unknown4 (>= ?unknown5 1.0)))) (<= ?unknown6 ?unknown7)))
(assert (not (=> (and (and ?unknown3 (and ?unknown4 (>= ?unknown5 1.0))) ?unknown1 (>= ?unknown2 0.0) ?unknown0) (<= ?unknown6 ?unknown7))))
(check-sat)
(pop 1)

; numbers: each way is covered
(push 1)
(declare-fun ?unknown0 () Bool)
(declare-fun ?unknown1 () Bool)
(declare-fun ?unknown2 () Bool)
(declare-fun ?unknown3 () Bool)
(declare-fun ?unknown4 () Bool)
(declare-fun ?unknown5 () Bool)
(declare-fun ?unknown6 () Bool)
(declare-fun ?unknown7 () Bool)
(declare-fun ?unknown8 () Bool)
(declare-fun ?unknown9 () Bool)
(declare-fun ?unknown10 () Real)
(declare-fun ?unknown11 () Bool)
(declare-fun ?unknown12 () Real)
(declare-fun ?unknown13 () Bool)
(declare-fun ?unknown14 () Real)
(declare-fun ?unknown15 () Real)
(declare-fun ?unknown16 () Real)
(declare-fun ?unknown17 () Real)
(declare-fun ?unknown18 () Real)
(declare-fun ?unknown19 () Real)
(declare-fun ?unknown20 () Real)
(declare-fun ?unknown21 () Bool)
(declare-fun ?unknown22 () Bool)
(declare-fun ?unknown23 () Bool)
(declare-fun ?unknown24 () Bool)
(declare-fun ?unknown25 () Bool)
(declare-fun ?unknown26 () Bool)
(declare-fun ?unknown27 () Bool)
(declare-fun ?unknown28 () Bool)
(declare-fun ?unknown29 () Bool)
(declare-fun ?unknown30 () Bool)
(declare-fun ?unknown31 () Real)
(declare-fun ?unknown32 () Bool)
(declare-fun ?unknown33 () Real)
(declare-fun ?unknown34 () Bool)
(declare-fun ?unknown35 () Real)
(declare-fun ?unknown36 () Real)
(declare-fun ?unknown37 () Real)
(assert (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 (not ?unknown8) (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (not (> 2.0 ?unknown17)) (= ?unknown18 ?unknown19) (<= ?unknown20 ?unknown19) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and (and ?unknown29 (and ?unknown30 (>= ?unknown31 1.0))) ?unknown32 (>= ?unknown33 0.0) ?unknown34) (<= ?unknown35 ?unknown36))))
(assert (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 (not ?unknown8) (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (> 2.0 ?unknown17) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and (and ?unknown29 (and ?unknown30 (>= ?unknown31 1.0))) ?unknown32 (>= ?unknown33 0.0) ?unknown34) (<= ?unknown37 ?unknown36))))
(assert (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 ?unknown8 (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (not (> 2.0 ?unknown17)) (= ?unknown18 ?unknown19) (<= ?unknown20 ?unknown19) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and (and ?unknown29 (and ?unknown30 (>= ?unknown31 1.0))) ?unknown32 (>= ?unknown33 0.0) ?unknown34) (<= ?unknown35 ?unknown36))))
(assert (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 ?unknown8 (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (> 2.0 ?unknown17) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and (and ?unknown29 (and ?unknown30 (>= ?unknown31 1.0))) ?unknown32 (>= ?unknown33 0.0) ?unknown34) (<= ?unknown37 ?unknown36))))
(assert (not (and (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 (not ?unknown8) (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (not (> 2.0 ?unknown17)) (= ?unknown18 ?unknown19) (<= ?unknown20 ?unknown19) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and (and ?unknown29 (and ?unknown30 (>= ?unknown31 1.0))) ?unknown32 (>= ?unknown33 0.0) ?unknown34) (<= ?unknown35 ?unknown36))) (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 (not ?unknown8) (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (> 2.0 ?unknown17) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and (and ?unknown29 (and ?unknown30 (>= ?unknown31 1.0))) ?unknown32 (>= ?unknown33 0.0) ?unknown34) (<= ?unknown37 ?unknown36))) (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 ?unknown8 (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (not (> 2.0 ?unknown17)) (= ?unknown18 ?unknown19) (<= ?unknown20 ?unknown19) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and (and ?unknown29 (and ?unknown30 (>= ?unknown31 1.0))) ?unknown32 (>= ?unknown33 0.0) ?unknown34) (<= ?unknown35 ?unknown36))) (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 ?unknown8 (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (> 2.0 ?unknown17) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and (and ?unknown29 (and ?unknown30 (>= ?unknown31 1.0))) ?unknown32 (>= ?unknown33 0.0) ?unknown34) (<= ?unknown37 ?unknown36))))))
(check-sat)
(pop 1)

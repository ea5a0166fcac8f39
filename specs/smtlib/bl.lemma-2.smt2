; bl.lemma-2
; Generated from the code by `make specs`. Every check must answer unsat.
; More steps are in bl.expected-stages.smt2.
; More steps are in bl.one-stage.smt2.
; More steps are in sbl.expected-rounds.smt2.
; More steps are in sbl.terminates.smt2.
; By the kernel's rule, not by a solver: congruence
; By the kernel's rule, not by a solver: degrees: N_j
; By the kernel's rule, not by a solver: degrees: dimension
; By the kernel's rule, not by a solver: degrees: Δ
; By the kernel's rule, not by a solver: marks: independence
; By the kernel's rule, not by a solver: powers: base_order
; By the kernel's rule, not by a solver: powers: bernoulli
; By the kernel's rule, not by a solver: powers: exponent_order
; By the kernel's rule, not by a solver: powers: power_multiplied_out
; By the kernel's rule, not by a solver: powers: power_product
; By the kernel's rule, not by a solver: powers: power_sum
; By the kernel's rule, not by a solver: powers: power_values
; By the kernel's rule, not by a solver: powers: whole_apart
; By the kernel's rule, not by a solver: powers: whole_closed
; By the kernel's rule, not by a solver: powers: whole_numeral
; By the kernel's rule, not by a solver: sizes
; By the kernel's rule, not by a solver: sums: exchange
; By the kernel's rule, not by a solver: sums: how many
; By the kernel's rule, not by a solver: sums: single term
; By the kernel's rule, not by a solver: sums: termwise
(set-logic ALL)

; sets: an accepted set is kept
(push 1)
(declare-sort Vertex 0)
(declare-sort SetOfVertex 0)
(declare-fun inSetOfVertex (SetOfVertex Vertex) Bool)
(assert (forall ((A SetOfVertex) (B SetOfVertex)) (=> (forall ((x Vertex)) (= (inSetOfVertex A x) (inSetOfVertex B x))) (= A B))))
(declare-fun Y () SetOfVertex)
(declare-fun M () SetOfVertex)
(define-fun subsetSetOfVertex ((A SetOfVertex) (B SetOfVertex)) Bool (forall ((x Vertex)) (=> (inSetOfVertex A x) (inSetOfVertex B x))))
(declare-sort SetOfSetOfVertex 0)
(declare-fun inSetOfSetOfVertex (SetOfSetOfVertex SetOfVertex) Bool)
(assert (forall ((A SetOfSetOfVertex) (B SetOfSetOfVertex)) (=> (forall ((x SetOfVertex)) (= (inSetOfSetOfVertex A x) (inSetOfSetOfVertex B x))) (= A B))))
(declare-fun H () SetOfSetOfVertex)
(declare-fun intersectionSetOfVertex (SetOfVertex SetOfVertex) SetOfVertex)
(assert (forall ((A SetOfVertex) (B SetOfVertex) (x Vertex)) (= (inSetOfVertex (intersectionSetOfVertex A B) x) (and (inSetOfVertex A x) (inSetOfVertex B x)))))
(declare-fun falseSetOfVertex () SetOfVertex)
(assert (forall ((x Vertex)) (= (inSetOfVertex falseSetOfVertex x) false)))
(declare-fun A () SetOfVertex)
(assert (=> (and (subsetSetOfVertex Y M) (not (exists ((s.0 SetOfVertex)) (and (inSetOfSetOfVertex H s.0) (distinct (intersectionSetOfVertex s.0 Y) falseSetOfVertex) (subsetSetOfVertex s.0 M))))) (subsetSetOfVertex Y A)))
(assert (not (=> (and (subsetSetOfVertex Y M) (not (exists ((s.0 SetOfVertex)) (and (inSetOfSetOfVertex H s.0) (distinct (intersectionSetOfVertex s.0 Y) falseSetOfVertex) (subsetSetOfVertex s.0 M))))) (forall ((v.0 Vertex)) (=> (inSetOfVertex Y v.0) (inSetOfVertex A v.0))))))
(check-sat)
(pop 1)

; sets: a mark that is kept turns blue
(push 1)
(declare-sort Vertex 0)
(declare-sort SetOfVertex 0)
(declare-fun inSetOfVertex (SetOfVertex Vertex) Bool)
(assert (forall ((A SetOfVertex) (B SetOfVertex)) (=> (forall ((x Vertex)) (= (inSetOfVertex A x) (inSetOfVertex B x))) (= A B))))
(declare-fun Y () SetOfVertex)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun marked () SetOfVertex)
(declare-fun vertices_of (SetOfVertex Vertex) Bool)
(assert (not (=> (and (forall ((v.0 Vertex)) (=> (inSetOfVertex Y v.0) (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0))))) (forall ((v.0 Vertex)) (=> (inSetOfVertex Y v.0) (and (inSetOfVertex marked v.0) (not (and (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0))) (not (or (blue v.0) (and (and (and (inSetOfVertex marked v.0) (is_vertex v.0)) (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0)))) (not (vertices_of marked v.0))))))))))) (forall ((v.0 Vertex)) (=> (inSetOfVertex Y v.0) (or (blue v.0) (and (and (and (inSetOfVertex marked v.0) (is_vertex v.0)) (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0)))) (not (vertices_of marked v.0)))))))))
(check-sat)
(pop 1)

; numbers: an accepted set turns blue
(push 1)
(declare-fun ?unknown0 () Bool)
(declare-fun ?unknown1 () Bool)
(declare-fun ?unknown2 () Bool)
(declare-fun ?unknown3 () Bool)
(declare-fun ?unknown4 () Bool)
(assert (=> (and ?unknown0 (not ?unknown1)) ?unknown2))
(assert (=> (and ?unknown3 ?unknown2) ?unknown4))
(assert (not (=> (and ?unknown3 (and ?unknown0 (not ?unknown1))) ?unknown4)))
(check-sat)
(pop 1)

; numbers: a marked X that is not added is unmarked
(push 1)
(declare-fun ?unknown0 () Bool)
(declare-fun ?unknown1 () Bool)
(declare-fun ?unknown2 () Bool)
(declare-fun ?unknown3 () Bool)
(declare-fun ?unknown4 () Real)
(declare-fun ?unknown5 () Real)
(declare-fun ?unknown6 () Bool)
(assert (=> (and ?unknown0 (and ?unknown1 (not ?unknown2))) ?unknown3))
(assert (and ?unknown0 (<= ?unknown4 (- ?unknown5 1.0)) ?unknown6))
(assert (not (=> true (<= (ite (and ?unknown1 (not ?unknown3)) 1.0 0.0) (ite (and ?unknown1 (not (and ?unknown1 (not ?unknown2)))) 1.0 0.0)))))
(check-sat)
(pop 1)

; sets: a marked vertex is unmarked only by a fully marked edge
(push 1)
(declare-sort Vertex 0)
(declare-sort SetOfVertex 0)
(declare-fun inSetOfVertex (SetOfVertex Vertex) Bool)
(assert (forall ((A SetOfVertex) (B SetOfVertex)) (=> (forall ((x Vertex)) (= (inSetOfVertex A x) (inSetOfVertex B x))) (= A B))))
(declare-sort SetOfSetOfVertex 0)
(declare-fun inSetOfSetOfVertex (SetOfSetOfVertex SetOfVertex) Bool)
(assert (forall ((A SetOfSetOfVertex) (B SetOfSetOfVertex)) (=> (forall ((x SetOfVertex)) (= (inSetOfSetOfVertex A x) (inSetOfSetOfVertex B x))) (= A B))))
(declare-fun H () SetOfSetOfVertex)
(declare-fun X () SetOfVertex)
(define-fun subsetSetOfVertex ((A SetOfVertex) (B SetOfVertex)) Bool (forall ((x Vertex)) (=> (inSetOfVertex A x) (inSetOfVertex B x))))
(declare-fun M () SetOfVertex)
(declare-fun intersectionSetOfVertex (SetOfVertex SetOfVertex) SetOfVertex)
(assert (forall ((A SetOfVertex) (B SetOfVertex) (x Vertex)) (= (inSetOfVertex (intersectionSetOfVertex A B) x) (and (inSetOfVertex A x) (inSetOfVertex B x)))))
(declare-fun falseSetOfVertex () SetOfVertex)
(assert (forall ((x Vertex)) (= (inSetOfVertex falseSetOfVertex x) false)))
(declare-fun unionSetOfVertex (SetOfVertex SetOfVertex) SetOfVertex)
(assert (forall ((A SetOfVertex) (B SetOfVertex) (x Vertex)) (= (inSetOfVertex (unionSetOfVertex A B) x) (or (inSetOfVertex A x) (inSetOfVertex B x)))))
(declare-fun differenceSetOfVertex (SetOfVertex SetOfVertex) SetOfVertex)
(assert (forall ((A SetOfVertex) (B SetOfVertex) (x Vertex)) (= (inSetOfVertex (differenceSetOfVertex A B) x) (and (inSetOfVertex A x) (not (inSetOfVertex B x))))))
(assert (forall ((s.0 SetOfVertex)) (=> (inSetOfSetOfVertex H s.0) (not (subsetSetOfVertex s.0 X)))))
(assert (not (=> true (<= (ite (and (subsetSetOfVertex X M) (not (and (subsetSetOfVertex X M) (not (exists ((s.0 SetOfVertex)) (and (inSetOfSetOfVertex H s.0) (distinct (intersectionSetOfVertex s.0 X) falseSetOfVertex) (subsetSetOfVertex s.0 M))))))) 1.0 0.0) (ite (exists ((s.0 SetOfVertex)) (and (and (inSetOfSetOfVertex H s.0) (subsetSetOfVertex falseSetOfVertex s.0) (distinct (intersectionSetOfVertex s.0 (unionSetOfVertex X falseSetOfVertex)) falseSetOfVertex) (distinct (differenceSetOfVertex s.0 (unionSetOfVertex X falseSetOfVertex)) falseSetOfVertex)) (subsetSetOfVertex (unionSetOfVertex X (differenceSetOfVertex s.0 falseSetOfVertex)) M))) 1.0 0.0)))))
(check-sat)
(pop 1)

; numbers: Lemma 2: X is unmarked with a small chance
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(declare-fun ?unknown5 () Real)
(declare-fun ?unknown6 () Real)
(assert (<= ?unknown0 ?unknown1))
(assert (=> (<= ?unknown2 (- ?unknown3 1.0)) (<= ?unknown1 (* (/ 2.0 7.0) ?unknown4))))
(assert (=> (and (>= ?unknown5 0.0) (<= ?unknown5 1.0)) (= ?unknown6 ?unknown4)))
(assert (<= ?unknown2 (- ?unknown3 1.0)))
(assert (and (> ?unknown5 0.0) (<= ?unknown5 1.0)))
(assert (and (=> (> ?unknown5 0.0) (> ?unknown4 0.0)) (=> (and (= ?unknown5 0.0) (> ?unknown2 0.0)) (= ?unknown4 0.0)) (=> (or (= ?unknown2 0.0) (= ?unknown5 1.0)) (= ?unknown4 1.0)) (=> (= ?unknown2 1.0) (= ?unknown4 ?unknown5)) (=> (and (>= ?unknown5 0.0) (<= ?unknown5 1.0) (>= ?unknown2 0.0)) (<= ?unknown4 1.0)) (=> (and (>= ?unknown5 1.0) (>= ?unknown2 0.0)) (>= ?unknown4 1.0)) (=> (and (>= ?unknown5 1.0) (>= ?unknown2 1.0)) (>= ?unknown4 ?unknown5))))
(assert (not (and (and (<= ?unknown0 (* (/ 2.0 7.0) ?unknown4)) (> ?unknown4 0.0)) (= ?unknown6 ?unknown4))))
(check-sat)
(pop 1)

; numbers: X is unmarked with a small chance
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Bool)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(declare-fun ?unknown5 () Real)
(declare-fun ?unknown6 () Real)
(declare-fun ?unknown7 () Bool)
(assert (<= ?unknown0 ?unknown1))
(assert (=> (and ?unknown2 (<= ?unknown3 (- ?unknown4 1.0))) (and (and (<= ?unknown1 (* (/ 2.0 7.0) ?unknown5)) (> ?unknown5 0.0)) (= ?unknown6 ?unknown5))))
(assert (and ?unknown7 (<= ?unknown3 (- ?unknown4 1.0)) ?unknown2))
(assert (not (< ?unknown0 (* (/ 1.0 2.0) ?unknown6))))
(check-sat)
(pop 1)

; numbers: the bound is the one stated
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Bool)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(declare-fun ?unknown5 () Real)
(declare-fun ?unknown6 () Real)
(declare-fun ?unknown7 () Bool)
(assert (< ?unknown0 (* (/ 1.0 2.0) ?unknown1)))
(assert (=> (and ?unknown2 (<= ?unknown3 (- ?unknown4 1.0))) (and (and (<= ?unknown5 (* (/ 2.0 7.0) ?unknown6)) (> ?unknown6 0.0)) (= ?unknown1 ?unknown6))))
(assert (and ?unknown7 (<= ?unknown3 (- ?unknown4 1.0)) ?unknown2))
(assert (not (< ?unknown0 (/ ?unknown1 2.0))))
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
(declare-fun ?unknown30 () Real)
(declare-fun ?unknown31 () Bool)
(declare-fun ?unknown32 () Real)
(declare-fun ?unknown33 () Real)
(declare-fun ?unknown34 () Real)
(declare-fun ?unknown35 () Real)
(assert (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 (not ?unknown8) (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (not (> 2.0 ?unknown17)) (= ?unknown18 ?unknown19) (<= ?unknown20 ?unknown19) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and ?unknown29 (<= ?unknown30 (- ?unknown17 1.0)) ?unknown31) (< ?unknown32 (/ ?unknown33 2.0)))))
(assert (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 (not ?unknown8) (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (> 2.0 ?unknown17) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and ?unknown29 (<= ?unknown30 (- ?unknown17 1.0)) ?unknown31) (< ?unknown34 (/ ?unknown35 2.0)))))
(assert (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 ?unknown8 (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (not (> 2.0 ?unknown17)) (= ?unknown18 ?unknown19) (<= ?unknown20 ?unknown19) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and ?unknown29 (<= ?unknown30 (- ?unknown17 1.0)) ?unknown31) (< ?unknown32 (/ ?unknown33 2.0)))))
(assert (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 ?unknown8 (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (> 2.0 ?unknown17) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and ?unknown29 (<= ?unknown30 (- ?unknown17 1.0)) ?unknown31) (< ?unknown34 (/ ?unknown35 2.0)))))
(assert (not (and (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 (not ?unknown8) (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (not (> 2.0 ?unknown17)) (= ?unknown18 ?unknown19) (<= ?unknown20 ?unknown19) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and ?unknown29 (<= ?unknown30 (- ?unknown17 1.0)) ?unknown31) (< ?unknown32 (/ ?unknown33 2.0)))) (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 (not ?unknown8) (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (> 2.0 ?unknown17) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and ?unknown29 (<= ?unknown30 (- ?unknown17 1.0)) ?unknown31) (< ?unknown34 (/ ?unknown35 2.0)))) (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 ?unknown8 (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (not (> 2.0 ?unknown17)) (= ?unknown18 ?unknown19) (<= ?unknown20 ?unknown19) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and ?unknown29 (<= ?unknown30 (- ?unknown17 1.0)) ?unknown31) (< ?unknown32 (/ ?unknown33 2.0)))) (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 ?unknown8 (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (> 2.0 ?unknown17) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and ?unknown29 (<= ?unknown30 (- ?unknown17 1.0)) ?unknown31) (< ?unknown34 (/ ?unknown35 2.0)))))))
(check-sat)
(pop 1)

; bl.lemma-3
; Generated from the code by `make specs`. Every check must answer unsat.
; More steps are in bl.expected-stages.smt2.
; More steps are in bl.lemma-2.smt2.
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

; numbers: |N_j(X)|·p^j is at least (ε/a)^j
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
(assert (=> (or (and (> (* ?unknown0 ?unknown1) 0.0) (> ?unknown2 0.0)) (and (>= (* ?unknown0 ?unknown1) 0.0) (>= ?unknown2 0.0) (>= ?unknown3 0.0))) (= (* ?unknown4 ?unknown5) ?unknown6)))
(assert (=> (and true (= (* (* ?unknown0 ?unknown1) ?unknown2) (/ ?unknown0 ?unknown7))) (= ?unknown6 ?unknown8)))
(assert (and (=> (> ?unknown2 0.0) (> ?unknown5 0.0)) (=> (and (= ?unknown2 0.0) (> ?unknown3 0.0)) (= ?unknown5 0.0)) (=> (or (= ?unknown3 0.0) (= ?unknown2 1.0)) (= ?unknown5 1.0)) (=> (= ?unknown3 1.0) (= ?unknown5 ?unknown2)) (=> (and (>= ?unknown2 0.0) (<= ?unknown2 1.0) (>= ?unknown3 0.0)) (<= ?unknown5 1.0)) (=> (and (>= ?unknown2 1.0) (>= ?unknown3 0.0)) (>= ?unknown5 1.0)) (=> (and (>= ?unknown2 1.0) (>= ?unknown3 1.0)) (>= ?unknown5 ?unknown2))))
(assert (and (=> (> (/ ?unknown0 ?unknown7) 0.0) (> ?unknown8 0.0)) (=> (and (= (/ ?unknown0 ?unknown7) 0.0) (> ?unknown3 0.0)) (= ?unknown8 0.0)) (=> (or (= ?unknown3 0.0) (= (/ ?unknown0 ?unknown7) 1.0)) (= ?unknown8 1.0)) (=> (= ?unknown3 1.0) (= ?unknown8 (/ ?unknown0 ?unknown7))) (=> (and (>= (/ ?unknown0 ?unknown7) 0.0) (<= (/ ?unknown0 ?unknown7) 1.0) (>= ?unknown3 0.0)) (<= ?unknown8 1.0)) (=> (and (>= (/ ?unknown0 ?unknown7) 1.0) (>= ?unknown3 0.0)) (>= ?unknown8 1.0)) (=> (and (>= (/ ?unknown0 ?unknown7) 1.0) (>= ?unknown3 1.0)) (>= ?unknown8 (/ ?unknown0 ?unknown7)))))
(assert (>= ?unknown9 ?unknown4))
(assert (> ?unknown0 0.0))
(assert (and (and (>= ?unknown10 2.0) (>= ?unknown1 1.0) (= (* (* ?unknown2 ?unknown7) ?unknown1) 1.0)) (>= ?unknown7 8.0) (> ?unknown2 0.0) (<= (* 8.0 ?unknown2) 1.0)))
(assert (not (and (>= (* ?unknown9 ?unknown5) ?unknown8) (> ?unknown8 0.0))))
(check-sat)
(pop 1)

; numbers: some Y is added
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(assert (>= ?unknown0 (* (* (/ 3.0 7.0) ?unknown1) ?unknown2)))
(assert (and (>= (* ?unknown1 ?unknown2) ?unknown3) (> ?unknown3 0.0)))
(assert (not (>= ?unknown0 (/ ?unknown3 4.0))))
(check-sat)
(pop 1)

; sets: an edge is uncoloured
(push 1)
(declare-sort Vertex 0)
(declare-sort Edge 0)
(declare-fun member (Vertex Edge) Bool)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-sort SetOfVertex 0)
(declare-fun inSetOfVertex (SetOfVertex Vertex) Bool)
(assert (forall ((A SetOfVertex) (B SetOfVertex)) (=> (forall ((x Vertex)) (= (inSetOfVertex A x) (inSetOfVertex B x))) (= A B))))
(declare-fun S () SetOfVertex)
(declare-fun X () SetOfVertex)
(declare-fun differenceSetOfVertex (SetOfVertex SetOfVertex) SetOfVertex)
(assert (forall ((A SetOfVertex) (B SetOfVertex) (x Vertex)) (= (inSetOfVertex (differenceSetOfVertex A B) x) (and (inSetOfVertex A x) (not (inSetOfVertex B x))))))
(assert (forall ((v.0 Vertex) (e.1 Edge)) (=> (member v.0 e.1) (and (is_vertex v.0) (is_edge e.1)))))
(assert (and (forall ((v.0 Vertex)) (=> (or (blue v.0) (red v.0)) (is_vertex v.0))) (forall ((e.0 Edge)) (=> (live e.0) (is_edge e.0)))))
(assert (not (exists ((v.0 Vertex)) (and (blue v.0) (red v.0)))))
(assert (forall ((e.0 Edge)) (=> (is_edge e.0) (exists ((v.1 Vertex)) (and (member v.1 e.0) (not (blue v.1)))))))
(assert (forall ((e.0 Edge)) (=> (live e.0) (not (exists ((v.1 Vertex)) (and (member v.1 e.0) (red v.1)))))))
(assert (not (=> (exists ((e.0 Edge)) (and (live e.0) (forall ((v.1 Vertex)) (= (inSetOfVertex S v.1) (and (member v.1 e.0) (not (blue v.1))))))) (forall ((v.0 Vertex)) (=> (inSetOfVertex (differenceSetOfVertex S X) v.0) (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0))))))))
(check-sat)
(pop 1)

; numbers: that member is the one
(push 1)
(declare-fun ?unknown0 () Bool)
(declare-fun ?unknown1 () Bool)
(declare-fun ?unknown2 () Bool)
(declare-fun ?unknown3 () Bool)
(declare-fun ?unknown4 () Bool)
(declare-fun ?unknown5 () Bool)
(declare-fun ?unknown6 () Real)
(declare-fun ?unknown7 () Real)
(declare-fun ?unknown8 () Bool)
(assert (=> ?unknown0 ?unknown1))
(assert (=> (and ?unknown1 (and ?unknown2 (not ?unknown3))) ?unknown4))
(assert (=> (and (and ?unknown0 ?unknown5 (= ?unknown6 ?unknown7)) ?unknown4) ?unknown8))
(assert (not (=> (and (and ?unknown0 ?unknown5 (= ?unknown6 ?unknown7)) (and ?unknown2 (not ?unknown3))) ?unknown8)))
(check-sat)
(pop 1)

; numbers: a member that is accepted is added
(push 1)
(declare-fun ?unknown0 () Bool)
(declare-fun ?unknown1 () Bool)
(assert (=> ?unknown0 ?unknown1))
(assert (not (=> true (<= (ite ?unknown0 1.0 0.0) (ite ?unknown1 1.0 0.0)))))
(check-sat)
(pop 1)

; numbers: (ε/a)^j is positive
(push 1)
(declare-fun ?unknown0 () Real)
(declare-fun ?unknown1 () Real)
(declare-fun ?unknown2 () Real)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(declare-fun ?unknown5 () Real)
(declare-fun ?unknown6 () Real)
(assert (and (and (>= ?unknown0 2.0) (>= ?unknown1 1.0) (= (* (* ?unknown2 ?unknown3) ?unknown1) 1.0)) (>= ?unknown3 8.0) (> ?unknown2 0.0) (<= (* 8.0 ?unknown2) 1.0)))
(assert (and (=> (> 2.0 0.0) (> ?unknown3 0.0)) (=> (and (= 2.0 0.0) (> (+ ?unknown0 1.0) 0.0)) (= ?unknown3 0.0)) (=> (or (= (+ ?unknown0 1.0) 0.0) (= 2.0 1.0)) (= ?unknown3 1.0)) (=> (= (+ ?unknown0 1.0) 1.0) (= 2.0 ?unknown3)) (=> (and (>= 2.0 0.0) (<= 2.0 1.0) (>= (+ ?unknown0 1.0) 0.0)) (<= ?unknown3 1.0)) (=> (and (>= 2.0 1.0) (>= (+ ?unknown0 1.0) 0.0)) (>= ?unknown3 1.0)) (=> (and (>= 2.0 1.0) (>= (+ ?unknown0 1.0) 1.0)) (<= 2.0 ?unknown3))))
(assert (and (=> (> (/ ?unknown4 ?unknown3) 0.0) (> ?unknown5 0.0)) (=> (and (= (/ ?unknown4 ?unknown3) 0.0) (> ?unknown6 0.0)) (= ?unknown5 0.0)) (=> (or (= ?unknown6 0.0) (= (/ ?unknown4 ?unknown3) 1.0)) (= ?unknown5 1.0)) (=> (= ?unknown6 1.0) (= ?unknown5 (/ ?unknown4 ?unknown3))) (=> (and (>= (/ ?unknown4 ?unknown3) 0.0) (<= (/ ?unknown4 ?unknown3) 1.0) (>= ?unknown6 0.0)) (<= ?unknown5 1.0)) (=> (and (>= (/ ?unknown4 ?unknown3) 1.0) (>= ?unknown6 0.0)) (>= ?unknown5 1.0)) (=> (and (>= (/ ?unknown4 ?unknown3) 1.0) (>= ?unknown6 1.0)) (>= ?unknown5 (/ ?unknown4 ?unknown3)))))
(assert (not (=> (> ?unknown4 0.0) (> ?unknown5 0.0))))
(check-sat)
(pop 1)

; numbers: the bound is the one stated
(push 1)
(declare-fun ?unknown0 () Bool)
(declare-fun ?unknown1 () Bool)
(declare-fun ?unknown2 () Bool)
(declare-fun ?unknown3 () Real)
(declare-fun ?unknown4 () Real)
(declare-fun ?unknown5 () Real)
(declare-fun ?unknown6 () Real)
(declare-fun ?unknown7 () Real)
(declare-fun ?unknown8 () Real)
(declare-fun ?unknown9 () Real)
(assert (=> (and ?unknown0 (and ?unknown1 (and ?unknown2 (>= ?unknown3 1.0))) (> ?unknown4 0.0) (>= ?unknown5 ?unknown6)) (>= ?unknown7 (/ ?unknown8 4.0))))
(assert (<= ?unknown7 ?unknown9))
(assert (=> (> ?unknown4 0.0) (> ?unknown8 0.0)))
(assert (and ?unknown0 (and ?unknown1 (and ?unknown2 (>= ?unknown3 1.0))) (> ?unknown4 0.0) (>= ?unknown5 ?unknown6)))
(assert (not (>= ?unknown9 (/ ?unknown8 4.0))))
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
(declare-fun ?unknown31 () Bool)
(declare-fun ?unknown32 () Real)
(declare-fun ?unknown33 () Real)
(declare-fun ?unknown34 () Real)
(declare-fun ?unknown35 () Real)
(declare-fun ?unknown36 () Real)
(declare-fun ?unknown37 () Real)
(declare-fun ?unknown38 () Real)
(assert (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 (not ?unknown8) (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (not (> 2.0 ?unknown17)) (= ?unknown18 ?unknown19) (<= ?unknown20 ?unknown19) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and ?unknown29 (and ?unknown30 (and ?unknown31 (>= ?unknown32 1.0))) (> ?unknown33 0.0) (>= ?unknown34 ?unknown35)) (>= ?unknown36 (/ ?unknown37 4.0)))))
(assert (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 (not ?unknown8) (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (> 2.0 ?unknown17) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and ?unknown29 (and ?unknown30 (and ?unknown31 (>= ?unknown32 1.0))) (> ?unknown33 0.0) (>= ?unknown34 ?unknown35)) (>= ?unknown38 (/ ?unknown37 4.0)))))
(assert (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 ?unknown8 (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (not (> 2.0 ?unknown17)) (= ?unknown18 ?unknown19) (<= ?unknown20 ?unknown19) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and ?unknown29 (and ?unknown30 (and ?unknown31 (>= ?unknown32 1.0))) (> ?unknown33 0.0) (>= ?unknown34 ?unknown35)) (>= ?unknown36 (/ ?unknown37 4.0)))))
(assert (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 ?unknown8 (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (> 2.0 ?unknown17) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and ?unknown29 (and ?unknown30 (and ?unknown31 (>= ?unknown32 1.0))) (> ?unknown33 0.0) (>= ?unknown34 ?unknown35)) (>= ?unknown38 (/ ?unknown37 4.0)))))
(assert (not (and (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 (not ?unknown8) (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (not (> 2.0 ?unknown17)) (= ?unknown18 ?unknown19) (<= ?unknown20 ?unknown19) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and ?unknown29 (and ?unknown30 (and ?unknown31 (>= ?unknown32 1.0))) (> ?unknown33 0.0) (>= ?unknown34 ?unknown35)) (>= ?unknown36 (/ ?unknown37 4.0)))) (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 (not ?unknown8) (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (> 2.0 ?unknown17) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and ?unknown29 (and ?unknown30 (and ?unknown31 (>= ?unknown32 1.0))) (> ?unknown33 0.0) (>= ?unknown34 ?unknown35)) (>= ?unknown38 (/ ?unknown37 4.0)))) (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 ?unknown8 (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (not (> 2.0 ?unknown17)) (= ?unknown18 ?unknown19) (<= ?unknown20 ?unknown19) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and ?unknown29 (and ?unknown30 (and ?unknown31 (>= ?unknown32 1.0))) (> ?unknown33 0.0) (>= ?unknown34 ?unknown35)) (>= ?unknown36 (/ ?unknown37 4.0)))) (=> (and ?unknown0 (and ?unknown1 ?unknown2) (not ?unknown3) ?unknown4 ?unknown5 ?unknown6 ?unknown7 ?unknown8 (and (and ?unknown9 (>= ?unknown10 0.0)) (and ?unknown11 (>= ?unknown12 0.0)) (and ?unknown13 (>= ?unknown14 0.0)) (= ?unknown15 0.0)) (distinct ?unknown16 0.0) (> 2.0 ?unknown17) ?unknown21 ?unknown22 ?unknown23 ?unknown24 ?unknown25 ?unknown26 ?unknown27 ?unknown28 (>= ?unknown17 2.0)) (=> (and ?unknown29 (and ?unknown30 (and ?unknown31 (>= ?unknown32 1.0))) (> ?unknown33 0.0) (>= ?unknown34 ?unknown35)) (>= ?unknown38 (/ ?unknown37 4.0)))))))
(check-sat)
(pop 1)

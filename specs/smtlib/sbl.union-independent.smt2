; sbl.union-independent: If I′ is independent in H′, then I ∪ I′ is independent in the input.
; Generated from the round functions by `make specs`. Every check must answer unsat.
(set-logic UF)
(declare-sort Vertex 0)
(declare-sort Edge 0)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun chosen (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun meeting (Edge) Bool)

(push 1)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue v0) (red v0)) (is_vertex v0))) (forall ((e0 Edge)) (=> (live e0) (is_edge e0)))))
; disjoint
(assert (not (exists ((v0 Vertex)) (and (blue v0) (red v0)))))
; independent
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1)))))))
; live-not-red
(assert (forall ((e0 Edge)) (=> (live e0) (not (exists ((v1 Vertex)) (and (member v1 e0) (red v1)))))))
; covered
(assert (forall ((e0 Edge)) (=> (is_edge e0) (or (exists ((v1 Vertex)) (and (member v1 e0) (red v1))) (exists ((f1 Edge)) (and (live f1) (forall ((v2 Vertex)) (=> (and (member v2 f1) (not (blue v2))) (member v2 e0)))))))))
; red-blocked
(assert (forall ((v0 Vertex)) (=> (red v0) (exists ((e1 Edge)) (and (is_edge e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or (blue v2) (= v2 v0)))))))))
; definition of inside
(assert (forall ((e0 Edge)) (= (inside e0) (and (live e0) (forall ((v1 Vertex)) (=> (member v1 e0) (or (blue v1) (and (marked v1) (and (and (is_vertex v1) (not (blue v1))) (not (red v1)))))))))))
; definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (live e0) (exists ((v1 Vertex)) (and (member v1 e0) (and (and (marked v1) (and (and (is_vertex v1) (not (blue v1))) (not (red v1)))) (not (chosen v1)))))))))
; I′ is independent in H′
(assert (and (forall ((v0 Vertex)) (=> (chosen v0) (and (marked v0) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))))) (forall ((e0 Edge)) (=> (inside e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (and (marked v1) (and (and (is_vertex v1) (not (blue v1))) (not (red v1)))) (inside e0)) (not (chosen v1))))))))
; goal, negated
(assert (not (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (or (blue v1) (chosen v1)))))))))
(check-sat)
(pop 1)

; permutation.keeps.red-blocked: After a round, every red vertex lies in an input edge whose other vertices are all blue.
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
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun last (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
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
; red-blocked
(assert (forall ((v0 Vertex)) (=> (red v0) (exists ((e1 Edge)) (and (is_edge e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or (blue v2) (= v2 v0)))))))))
; asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; minimal-are-given
(assert (forall ((e0 Edge)) (=> (minimal e0) (live e0))))
; minimal-not-nested
(assert (forall ((e0 Edge) (f0 Edge)) (=> (and (minimal e0) (and (minimal f0) (forall ((v1 Vertex)) (=> (and (member v1 f0) (not (or (blue v1) (and (and (and (is_vertex v1) (not (blue v1))) (not (red v1))) (not (last v1)))))) (member v1 e0))))) (= e0 f0))))
; definition of singleton
(assert (forall ((e0 Edge)) (= (singleton e0) (and (minimal e0) (and (exists ((v1 Vertex)) (and (member v1 e0) (not (or (blue v1) (and (and (and (is_vertex v1) (not (blue v1))) (not (red v1))) (not (last v1))))))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member u1 e0) (not (or (blue u1) (and (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (not (last u1)))))) (and (member v1 e0) (not (or (blue v1) (and (and (and (is_vertex v1) (not (blue v1))) (not (red v1))) (not (last v1))))))) (= u1 v1))))))))
; definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member v0 e1))) (vertices_of v0))))
; definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (minimal e0) (exists ((v1 Vertex)) (and (member v1 e0) (and (vertices_of v1) (not (or (blue v1) (and (and (and (is_vertex v1) (not (blue v1))) (not (red v1))) (not (last v1))))))))))))
; goal, negated
(assert (not (forall ((v0 Vertex)) (=> (or (red v0) (and (vertices_of v0) (not (or (blue v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (last v0))))))) (exists ((e1 Edge)) (and (is_edge e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or (or (blue v2) (and (and (and (is_vertex v2) (not (blue v2))) (not (red v2))) (not (last v2)))) (= v2 v0))))))))))
(check-sat)
(pop 1)

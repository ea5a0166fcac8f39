; kuw.keeps.covered: After a round, every input edge has a red vertex or contains the residual of a live edge.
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
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun last (Vertex) Bool)
(declare-fun before (Vertex) Bool)

(push 1)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue v0) (red v0)) (is_vertex v0))) (forall ((e0 Edge)) (=> (live e0) (is_edge e0)))))
; disjoint
(assert (not (exists ((v0 Vertex)) (and (blue v0) (red v0)))))
; live-not-red
(assert (forall ((e0 Edge)) (=> (live e0) (not (exists ((v1 Vertex)) (and (member v1 e0) (red v1)))))))
; covered
(assert (forall ((e0 Edge)) (=> (is_edge e0) (or (exists ((v1 Vertex)) (and (member v1 e0) (red v1))) (exists ((f1 Edge)) (and (live f1) (forall ((v2 Vertex)) (=> (and (member v2 f1) (not (blue v2))) (member v2 e0)))))))))
; asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; definition of singleton
(assert (forall ((e0 Edge)) (= (singleton e0) (and (live e0) (and (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1)))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member u1 e0) (not (blue u1))) (and (member v1 e0) (not (blue v1)))) (= u1 v1))))))))
; definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member v0 e1))) (vertices_of v0))))
; definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (live e0) (exists ((v1 Vertex)) (and (member v1 e0) (and (vertices_of v1) (not (blue v1)))))))))
; definition of last
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (and (live e1) (not (meeting e1))) (and (member v0 e1) (not (blue v0))) (forall ((u2 Vertex)) (=> (and (member u2 e1) (not (blue u2))) (or (= u2 v0) (precedes u2 v0)))))) (last v0))))
; definition of before
(assert (forall ((v0 Vertex)) (= (before v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (or (red v0) (and (vertices_of v0) (not (blue v0)))))) (forall ((u1 Vertex)) (=> (last u1) (precedes v0 u1)))))))
; goal, negated
(assert (not (forall ((e0 Edge)) (=> (is_edge e0) (or (exists ((v1 Vertex)) (and (member v1 e0) (or (red v1) (and (vertices_of v1) (not (blue v1)))))) (exists ((f1 Edge)) (and (and (live f1) (not (meeting f1))) (forall ((v2 Vertex)) (=> (and (member v2 f1) (not (or (blue v2) (before v2)))) (member v2 e0))))))))))
(check-sat)
(pop 1)

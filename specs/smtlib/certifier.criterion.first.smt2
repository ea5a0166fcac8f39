; certifier.criterion.first: If earlier vertices block every excluded one, no independent set comes first in the order: where another first differs, it lacks the vertex.
; Generated from the round functions by `make specs`. Every check must answer unsat.
(set-logic UF)
(declare-sort Vertex 0)
(declare-sort Edge 0)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun chosen (Vertex) Bool)
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun larger (Vertex) Bool)

(push 1)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; the set has only vertices
(assert (forall ((v0 Vertex)) (=> (chosen v0) (is_vertex v0))))
; asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; total
(assert (forall ((u0 Vertex) (v0 Vertex)) (or (= u0 v0) (precedes u0 v0) (precedes v0 u0))))
; transitive
(assert (forall ((u0 Vertex) (v0 Vertex) (w0 Vertex)) (=> (and (precedes u0 v0) (precedes v0 w0)) (precedes u0 w0))))
; earlier vertices block
(assert (forall ((v0 Vertex)) (=> (and (is_vertex v0) (not (chosen v0))) (exists ((e1 Edge)) (and (is_edge e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or (and (chosen v2) (precedes v2 v0)) (= v2 v0)))))))))
; the other is independent
(assert (and (forall ((v0 Vertex)) (=> (larger v0) (is_vertex v0))) (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (larger v1))))))))
; goal, negated
(assert (not (forall ((v0 Vertex)) (=> (and (larger v0) (forall ((v1 Vertex)) (= (and (chosen v1) (precedes v1 v0)) (and (larger v1) (precedes v1 v0))))) (chosen v0)))))
(check-sat)
(pop 1)

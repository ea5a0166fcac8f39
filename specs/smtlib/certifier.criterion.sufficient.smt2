; certifier.criterion.sufficient: If every excluded vertex has a blocking edge, no proper superset is independent.
; Generated from the round functions by `make specs`. Every check must answer unsat.
(set-logic UF)
(declare-sort Vertex 0)
(declare-sort Edge 0)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun chosen (Vertex) Bool)
(declare-fun larger (Vertex) Bool)

(push 1)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; the set has only vertices
(assert (forall ((v0 Vertex)) (=> (chosen v0) (is_vertex v0))))
; excluded vertices are blocked
(assert (forall ((v0 Vertex)) (=> (and (is_vertex v0) (not (chosen v0))) (exists ((e1 Edge)) (and (is_edge e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or (chosen v2) (= v2 v0)))))))))
; goal, negated
(assert (not (not (and (and (forall ((v0 Vertex)) (=> (chosen v0) (larger v0))) (exists ((v0 Vertex)) (and (larger v0) (not (chosen v0))))) (forall ((v0 Vertex)) (=> (larger v0) (is_vertex v0))) (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (larger v1))))))))))
(check-sat)
(pop 1)

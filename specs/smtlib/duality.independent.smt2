; duality.independent: A set is independent exactly when its complement hits every edge.
; Generated from the round functions by `make specs`. Every check must answer unsat.
(set-logic UF)
(declare-sort Vertex 0)
(declare-sort Edge 0)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun chosen (Vertex) Bool)

(push 1)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; the set has only vertices
(assert (forall ((v0 Vertex)) (=> (chosen v0) (is_vertex v0))))
; goal, negated
(assert (not (= (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (chosen v1)))))) (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (and (is_vertex v1) (not (chosen v1))))))))))
(check-sat)
(pop 1)

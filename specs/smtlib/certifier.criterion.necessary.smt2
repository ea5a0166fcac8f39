; certifier.criterion.necessary: A vertex with no blocking edge can be added to an independent set.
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
; the set is independent
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (chosen v1)))))))
; goal, negated
(assert (not (forall ((v0 Vertex)) (=> (and (and (is_vertex v0) (not (chosen v0))) (not (exists ((e1 Edge)) (and (is_edge e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or (chosen v2) (= v2 v0)))))))) (and (and (forall ((v1 Vertex)) (=> (chosen v1) (or (chosen v1) (= v1 v0)))) (exists ((v1 Vertex)) (and (or (chosen v1) (= v1 v0)) (not (chosen v1))))) (forall ((v1 Vertex)) (=> (or (chosen v1) (= v1 v0)) (is_vertex v1))) (forall ((e1 Edge)) (=> (is_edge e1) (exists ((v2 Vertex)) (and (member v2 e1) (not (or (chosen v2) (= v2 v0))))))))))))
(check-sat)
(pop 1)

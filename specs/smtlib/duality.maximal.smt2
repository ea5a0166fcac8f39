; duality.maximal: It is maximal exactly when that hitting set is minimal.
; Generated from the round functions by `make specs`. Every check must answer unsat.
(set-logic UF)
(declare-sort Vertex 0)
(declare-sort Edge 0)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun chosen (Vertex) Bool)
(declare-fun larger (Vertex) Bool)
(declare-fun smaller (Vertex) Bool)

(push 1)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; the set has only vertices
(assert (forall ((v0 Vertex)) (=> (chosen v0) (is_vertex v0))))
; goal, negated
(assert (not (and (=> (and (and (forall ((v0 Vertex)) (=> (chosen v0) (larger v0))) (exists ((v0 Vertex)) (and (larger v0) (not (chosen v0))))) (forall ((v0 Vertex)) (=> (larger v0) (is_vertex v0))) (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (larger v1))))))) (and (and (forall ((v0 Vertex)) (=> (and (is_vertex v0) (not (larger v0))) (and (is_vertex v0) (not (chosen v0))))) (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (chosen v0))) (not (and (is_vertex v0) (not (larger v0))))))) (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (and (is_vertex v1) (not (larger v1))))))))) (=> (and (and (forall ((v0 Vertex)) (=> (smaller v0) (and (is_vertex v0) (not (chosen v0))))) (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (chosen v0))) (not (smaller v0))))) (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (smaller v1)))))) (and (and (forall ((v0 Vertex)) (=> (chosen v0) (and (is_vertex v0) (not (smaller v0))))) (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (smaller v0))) (not (chosen v0))))) (forall ((v0 Vertex)) (=> (and (is_vertex v0) (not (smaller v0))) (is_vertex v0))) (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (and (is_vertex v1) (not (smaller v1)))))))))))))
(check-sat)
(pop 1)

; duality.independent
; Generated from the code by `make specs`. Every check must answer unsat.
(set-logic ALL)

; sets: the goal holds
(push 1)
(declare-sort Vertex 0)
(declare-sort Edge 0)
(declare-fun member (Vertex Edge) Bool)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun chosen (Vertex) Bool)
(assert (forall ((v.0 Vertex) (e.1 Edge)) (=> (member v.0 e.1) (and (is_vertex v.0) (is_edge e.1)))))
(assert (forall ((v.0 Vertex)) (=> (chosen v.0) (is_vertex v.0))))
(assert (not (= (forall ((e.0 Edge)) (=> (is_edge e.0) (exists ((v.1 Vertex)) (and (member v.1 e.0) (not (chosen v.1)))))) (forall ((e.0 Edge)) (=> (is_edge e.0) (exists ((v.1 Vertex)) (and (member v.1 e.0) (and (is_vertex v.1) (not (chosen v.1))))))))))
(check-sat)
(pop 1)

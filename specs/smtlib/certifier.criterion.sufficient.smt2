; certifier.criterion.sufficient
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
(declare-fun larger (Vertex) Bool)
(assert (forall ((v.0 Vertex) (e.1 Edge)) (=> (member v.0 e.1) (and (is_vertex v.0) (is_edge e.1)))))
(assert (forall ((v.0 Vertex)) (=> (chosen v.0) (is_vertex v.0))))
(assert (forall ((v.0 Vertex)) (=> (and (is_vertex v.0) (not (chosen v.0))) (exists ((e.1 Edge)) (and (is_edge e.1) (member v.0 e.1) (forall ((v.2 Vertex)) (=> (member v.2 e.1) (or (chosen v.2) (= v.2 v.0)))))))))
(assert (not (not (and (and (forall ((v.0 Vertex)) (=> (chosen v.0) (larger v.0))) (exists ((v.0 Vertex)) (and (larger v.0) (not (chosen v.0))))) (forall ((v.0 Vertex)) (=> (larger v.0) (is_vertex v.0))) (forall ((e.0 Edge)) (=> (is_edge e.0) (exists ((v.1 Vertex)) (and (member v.1 e.0) (not (larger v.1))))))))))
(check-sat)
(pop 1)

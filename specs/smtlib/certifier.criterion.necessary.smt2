; certifier.criterion.necessary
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
(assert (forall ((e.0 Edge)) (=> (is_edge e.0) (exists ((v.1 Vertex)) (and (member v.1 e.0) (not (chosen v.1)))))))
(assert (not (forall ((v.0 Vertex)) (=> (and (and (is_vertex v.0) (not (chosen v.0))) (not (exists ((e.1 Edge)) (and (is_edge e.1) (member v.0 e.1) (forall ((v.2 Vertex)) (=> (member v.2 e.1) (or (chosen v.2) (= v.2 v.0)))))))) (and (and (forall ((v.1 Vertex)) (=> (chosen v.1) (or (chosen v.1) (= v.1 v.0)))) (exists ((v.1 Vertex)) (and (or (chosen v.1) (= v.1 v.0)) (not (chosen v.1))))) (forall ((v.1 Vertex)) (=> (or (chosen v.1) (= v.1 v.0)) (is_vertex v.1))) (forall ((e.1 Edge)) (=> (is_edge e.1) (exists ((v.2 Vertex)) (and (member v.2 e.1) (not (or (chosen v.2) (= v.2 v.0))))))))))))
(check-sat)
(pop 1)

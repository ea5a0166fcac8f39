; bl.start: With no empty edge, the invariant holds at the start.
; Generated from the round functions by `make specs`. Every check must answer unsat.
(set-logic UF)
(declare-sort Vertex 0)
(declare-sort Edge 0)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)

(push 1)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; no edge is empty
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (member v1 e0)))))
; goal, negated
(assert (not (and (and (forall ((v0 Vertex)) (=> (or false false) (is_vertex v0))) (forall ((e0 Edge)) (=> (is_edge e0) (is_edge e0)))) (not (exists ((v0 Vertex)) (and false false))) (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not false))))) (forall ((e0 Edge)) (=> (is_edge e0) (not (exists ((v1 Vertex)) (and (member v1 e0) false))))) (forall ((e0 Edge)) (=> (is_edge e0) (or (exists ((v1 Vertex)) (and (member v1 e0) false)) (exists ((f1 Edge)) (and (is_edge f1) (forall ((v2 Vertex)) (=> (and (member v2 f1) (not false)) (member v2 e0)))))))) (forall ((v0 Vertex)) (=> false (exists ((e1 Edge)) (and (is_edge e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or false (= v2 v0)))))))))))
(check-sat)
(pop 1)

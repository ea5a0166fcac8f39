; bl.lemma-4: its steps about sets, but for those in an earlier theorem's file
; Generated from the round functions by `make specs`. Every check must answer unsat.
(set-logic UF)
(declare-sort Vertex 0)
(declare-sort Edge 0)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_x (Vertex) Bool)
(declare-fun any_size_i (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue v0) (red v0)) (is_vertex v0))) (forall ((e0 Edge)) (=> (live e0) (is_edge e0)))))
; disjoint
(assert (not (exists ((v0 Vertex)) (and (blue v0) (red v0)))))
; independent
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1)))))))
; live-not-red
(assert (forall ((e0 Edge)) (=> (live e0) (not (exists ((v1 Vertex)) (and (member v1 e0) (red v1)))))))
; an edge is X, x and the rest, negated
(assert (not (=> (and (exists ((v0 Vertex)) (any_X v0)) (not (exists ((v0 Vertex)) (and (any_X v0) (any_x v0)))) (exists ((e0 Edge)) (and (and (and (live e0) (any_size_i e0)) (forall ((v1 Vertex)) (=> (or (any_X v1) (any_x v1)) (and (member v1 e0) (not (blue v1)))))) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member v1)))))) (and (forall ((v0 Vertex)) (= (or (or (or false (any_X v0)) (any_x v0)) (and (any_member v0) (not (or (any_X v0) (any_x v0))))) (any_member v0))) (not (exists ((v0 Vertex)) (and (any_X v0) (any_x v0)))) (not (exists ((v0 Vertex)) (and (any_X v0) (and (any_member v0) (not (or (any_X v0) (any_x v0))))))) (not (exists ((v0 Vertex)) (and (any_x v0) (and (any_member v0) (not (or (any_X v0) (any_x v0)))))))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_x (Vertex) Bool)
(declare-fun any_size_i (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue v0) (red v0)) (is_vertex v0))) (forall ((e0 Edge)) (=> (live e0) (is_edge e0)))))
; disjoint
(assert (not (exists ((v0 Vertex)) (and (blue v0) (red v0)))))
; independent
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1)))))))
; live-not-red
(assert (forall ((e0 Edge)) (=> (live e0) (not (exists ((v1 Vertex)) (and (member v1 e0) (red v1)))))))
; the family lies around a centre, negated
(assert (not (=> (and (exists ((v0 Vertex)) (any_X v0)) (not (exists ((v0 Vertex)) (and (any_X v0) (any_x v0))))) (and (forall ((e0 Edge)) (=> (and (and (live e0) (any_size_i e0)) (forall ((v1 Vertex)) (=> (or (any_X v1) (any_x v1)) (and (member v1 e0) (not (blue v1)))))) (and (live e0) (any_size_i e0)))) (forall ((e0 Edge)) (=> (and (and (live e0) (any_size_i e0)) (forall ((v1 Vertex)) (=> (or (any_X v1) (any_x v1)) (and (member v1 e0) (not (blue v1)))))) (and (forall ((v1 Vertex)) (=> (or (any_X v1) (any_x v1)) (and (member v1 e0) (not (blue v1))))) (exists ((v1 Vertex)) (or (any_X v1) (any_x v1))))))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_x (Vertex) Bool)
(declare-fun any_size_i (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
(declare-fun any_member_2 (Vertex) Bool)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue v0) (red v0)) (is_vertex v0))) (forall ((e0 Edge)) (=> (live e0) (is_edge e0)))))
; disjoint
(assert (not (exists ((v0 Vertex)) (and (blue v0) (red v0)))))
; independent
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1)))))))
; live-not-red
(assert (forall ((e0 Edge)) (=> (live e0) (not (exists ((v1 Vertex)) (and (member v1 e0) (red v1)))))))
; an edge is X, x and the rest, negated
(assert (not (=> (and (exists ((v0 Vertex)) (any_X v0)) (not (exists ((v0 Vertex)) (and (any_X v0) (any_x v0)))) (exists ((e0 Edge)) (and (and (and (live e0) (any_size_i e0)) (forall ((v1 Vertex)) (=> (or (any_X v1) (any_x v1)) (and (member v1 e0) (not (blue v1)))))) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member_2 v1)))))) (and (forall ((v0 Vertex)) (= (or (or (or false (any_X v0)) (any_x v0)) (and (any_member_2 v0) (not (or (any_X v0) (any_x v0))))) (any_member_2 v0))) (not (exists ((v0 Vertex)) (and (any_X v0) (any_x v0)))) (not (exists ((v0 Vertex)) (and (any_X v0) (and (any_member_2 v0) (not (or (any_X v0) (any_x v0))))))) (not (exists ((v0 Vertex)) (and (any_x v0) (and (any_member_2 v0) (not (or (any_X v0) (any_x v0)))))))))))
(check-sat)
(pop 1)

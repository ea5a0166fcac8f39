; bl.degree-vanishes: its steps about sets, but for those in an earlier theorem's file
; Generated from the round functions by `make specs`. Every check must answer unsat.
(set-logic UF)
(declare-sort Vertex 0)
(declare-sort Edge 0)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun first_blue (Vertex) Bool)
(declare-fun first_red (Vertex) Bool)
(declare-fun first_live (Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun entry () Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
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
; definition of inside
(assert (forall ((e0 Edge)) (= (inside e0) (and (live e0) (forall ((v1 Vertex)) (=> (member v1 e0) (or (blue v1) (and (marked v1) (and (and (is_vertex v1) (not (blue v1))) (not (red v1)))))))))))
; definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (inside e1) (member v0 e1))) (vertices_of v0))))
; minimal-are-given
(assert (forall ((e0 Edge)) (=> (minimal e0) (live e0))))
; minimal-not-nested
(assert (forall ((e0 Edge) (f0 Edge)) (=> (and (minimal e0) (and (minimal f0) (forall ((v1 Vertex)) (=> (and (member v1 f0) (not (or (blue v1) (and (and (marked v1) (and (and (is_vertex v1) (not (blue v1))) (not (red v1)))) (not (vertices_of v1)))))) (member v1 e0))))) (= e0 f0))))
; minimal-exists
(assert (forall ((e0 Edge)) (=> (live e0) (exists ((f1 Edge)) (and (minimal f1) (forall ((v2 Vertex)) (=> (and (member v2 f1) (not (or (blue v2) (and (and (marked v2) (and (and (is_vertex v2) (not (blue v2))) (not (red v2)))) (not (vertices_of v2)))))) (member v2 e0))))))))
; definition of singleton
(assert (forall ((e0 Edge)) (= (singleton e0) (and (minimal e0) (and (exists ((v1 Vertex)) (and (member v1 e0) (not (or (blue v1) (and (and (marked v1) (and (and (is_vertex v1) (not (blue v1))) (not (red v1)))) (not (vertices_of v1))))))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member u1 e0) (not (or (blue u1) (and (and (marked u1) (and (and (is_vertex u1) (not (blue u1))) (not (red u1)))) (not (vertices_of u1)))))) (and (member v1 e0) (not (or (blue v1) (and (and (marked v1) (and (and (is_vertex v1) (not (blue v1))) (not (red v1)))) (not (vertices_of v1))))))) (= u1 v1))))))))
; definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member v0 e1))) (vertices_of_2 v0))))
; definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (minimal e0) (exists ((v1 Vertex)) (and (member v1 e0) (and (vertices_of_2 v1) (not (or (blue v1) (and (and (marked v1) (and (and (is_vertex v1) (not (blue v1))) (not (red v1)))) (not (vertices_of v1))))))))))))
; the degree of X is 0, negated
(assert (not (=> (exists ((e0 Edge)) (and (live e0) (and (forall ((v1 Vertex)) (=> (any_X v1) (and (member v1 e0) (not (blue v1))))) (forall ((v1 Vertex)) (=> (and (and (member v1 e0) (not (blue v1))) (not (any_X v1))) (or (blue v1) (and (and (marked v1) (and (and (is_vertex v1) (not (blue v1))) (not (red v1)))) (not (vertices_of v1))))))))) (not (exists ((e0 Edge)) (and (and (minimal e0) (not (meeting e0))) (and (forall ((v1 Vertex)) (=> (any_X v1) (and (and (member v1 e0) (not (blue v1))) (not (or (blue v1) (and (and (marked v1) (and (and (is_vertex v1) (not (blue v1))) (not (red v1)))) (not (vertices_of v1)))))))) (exists ((v1 Vertex)) (and (and (and (member v1 e0) (not (blue v1))) (not (or (blue v1) (and (and (marked v1) (and (and (is_vertex v1) (not (blue v1))) (not (red v1)))) (not (vertices_of v1)))))) (not (any_X v1)))))))))))
(check-sat)
(pop 1)

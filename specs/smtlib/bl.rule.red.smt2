; bl.rule.red
; Generated from the code by `make specs`. Every check must answer unsat.
; More steps are in bl.keeps.in-range.smt2.
; More steps are in bl.keeps.independent.smt2.
; More steps are in bl.permanent.smt2.
(set-logic ALL)

; sets: the goal holds
(push 1)
(declare-sort Vertex 0)
(declare-sort Edge 0)
(declare-fun member (Vertex Edge) Bool)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(assert (forall ((v.0 Vertex) (e.1 Edge)) (=> (member v.0 e.1) (and (is_vertex v.0) (is_edge e.1)))))
(assert (and (forall ((v.0 Vertex)) (=> (or (blue v.0) (red v.0)) (is_vertex v.0))) (forall ((e.0 Edge)) (=> (live e.0) (is_edge e.0)))))
(assert (not (exists ((v.0 Vertex)) (and (blue v.0) (red v.0)))))
(assert (forall ((e.0 Edge)) (=> (live e.0) (not (exists ((v.1 Vertex)) (and (member v.1 e.0) (red v.1)))))))
(assert (forall ((v.0 Vertex)) (= (exists ((e.1 Edge)) (and (inside e.1) (member v.0 e.1))) (vertices_of v.0))))
(assert (forall ((e.0 Edge)) (=> (minimal e.0) (live e.0))))
(assert (forall ((e.0 Edge)) (=> (live e.0) (exists ((e.1 Edge)) (and (minimal e.1) (forall ((v.2 Vertex)) (=> (and (member v.2 e.1) (not (or (blue v.2) (and (and (marked v.2) (and (and (is_vertex v.2) (not (blue v.2))) (not (red v.2)))) (not (vertices_of v.2)))))) (member v.2 e.0))))))))
(assert (forall ((e.0 Edge)) (= (singleton e.0) (and (minimal e.0) (and (exists ((v.1 Vertex)) (and (member v.1 e.0) (not (or (blue v.1) (and (and (marked v.1) (and (and (is_vertex v.1) (not (blue v.1))) (not (red v.1)))) (not (vertices_of v.1))))))) (forall ((v.1 Vertex) (v.2 Vertex)) (=> (and (and (member v.1 e.0) (not (or (blue v.1) (and (and (marked v.1) (and (and (is_vertex v.1) (not (blue v.1))) (not (red v.1)))) (not (vertices_of v.1)))))) (and (member v.2 e.0) (not (or (blue v.2) (and (and (marked v.2) (and (and (is_vertex v.2) (not (blue v.2))) (not (red v.2)))) (not (vertices_of v.2))))))) (= v.1 v.2))))))))
(assert (forall ((v.0 Vertex)) (= (exists ((e.1 Edge)) (and (singleton e.1) (member v.0 e.1))) (vertices_of_2 v.0))))
(assert (forall ((e.0 Edge)) (=> (is_edge e.0) (exists ((v.1 Vertex)) (and (member v.1 e.0) (not (or (blue v.1) (and (and (marked v.1) (and (and (is_vertex v.1) (not (blue v.1))) (not (red v.1)))) (not (vertices_of v.1))))))))))
(assert (and (forall ((v.0 Vertex)) (=> (or (or (blue v.0) (and (and (marked v.0) (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0)))) (not (vertices_of v.0)))) (or (red v.0) (and (vertices_of_2 v.0) (not (or (blue v.0) (and (and (marked v.0) (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0)))) (not (vertices_of v.0)))))))) (is_vertex v.0))) (forall ((e.0 Edge)) (=> (and (minimal e.0) (not (meeting e.0))) (is_edge e.0)))))
(assert (and (forall ((v.0 Vertex)) (=> (blue v.0) (or (blue v.0) (and (and (marked v.0) (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0)))) (not (vertices_of v.0)))))) (forall ((v.0 Vertex)) (=> (red v.0) (or (red v.0) (and (vertices_of_2 v.0) (not (or (blue v.0) (and (and (marked v.0) (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0)))) (not (vertices_of v.0))))))))) (forall ((e.0 Edge)) (=> (and (minimal e.0) (not (meeting e.0))) (live e.0)))))
(assert (not (forall ((v.0 Vertex)) (= (and (or (red v.0) (and (vertices_of_2 v.0) (not (or (blue v.0) (and (and (marked v.0) (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0)))) (not (vertices_of v.0))))))) (not (red v.0))) (and (and (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0))) (not (or (blue v.0) (and (and (marked v.0) (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0)))) (not (vertices_of v.0)))))) (exists ((e.1 Edge)) (and (live e.1) (member v.0 e.1) (forall ((v.2 Vertex)) (=> (member v.2 e.1) (or (or (blue v.2) (and (and (marked v.2) (and (and (is_vertex v.2) (not (blue v.2))) (not (red v.2)))) (not (vertices_of v.2)))) (= v.2 v.0)))))))))))
(check-sat)
(pop 1)

; kuw.progress
; Generated from the code by `make specs`. Every check must answer unsat.
; More steps are in kuw.permanent.smt2.
; More steps are in kuw.rule.blue.smt2.
; More steps are in kuw.rule.red.smt2.
; By the kernel's rule, not by a solver: finiteness
(set-logic ALL)

; sets: the goal holds
(push 1)
(declare-sort Vertex 0)
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(assert (=> (and (and (forall ((v.0 Vertex) (v.1 Vertex)) (or (= v.0 v.1) (precedes v.0 v.1) (precedes v.1 v.0))) (forall ((v.0 Vertex) (v.1 Vertex) (v.2 Vertex)) (=> (and (precedes v.0 v.1) (precedes v.1 v.2)) (precedes v.0 v.2)))) (exists ((v.0 Vertex)) (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0))))) (exists ((v.0 Vertex)) (and (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0))) (forall ((v.1 Vertex)) (=> (and (and (is_vertex v.1) (not (blue v.1))) (not (red v.1))) (or (= v.0 v.1) (precedes v.0 v.1))))))))
(assert (forall ((v.0 Vertex) (v.1 Vertex)) (or (= v.0 v.1) (precedes v.0 v.1) (precedes v.1 v.0))))
(assert (forall ((v.0 Vertex) (v.1 Vertex) (v.2 Vertex)) (=> (and (precedes v.0 v.1) (precedes v.1 v.2)) (precedes v.0 v.2))))
(assert (not (=> (exists ((v.0 Vertex)) (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0)))) (exists ((v.0 Vertex)) (and (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0))) (forall ((v.1 Vertex)) (=> (and (and (is_vertex v.1) (not (blue v.1))) (not (red v.1))) (or (= v.1 v.0) (precedes v.0 v.1)))))))))
(check-sat)
(pop 1)

; sets: the goal holds
(push 1)
(declare-sort Vertex 0)
(declare-sort Edge 0)
(declare-fun member (Vertex Edge) Bool)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun live (Edge) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun before (Vertex) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(assert (forall ((v.0 Vertex) (e.1 Edge)) (=> (member v.0 e.1) (and (is_vertex v.0) (is_edge e.1)))))
(assert (forall ((e.0 Edge)) (=> (live e.0) (not (exists ((v.1 Vertex)) (and (member v.1 e.0) (red v.1)))))))
(assert (forall ((v.0 Vertex) (v.1 Vertex)) (=> (precedes v.0 v.1) (not (precedes v.1 v.0)))))
(assert (=> (exists ((v.0 Vertex)) (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0)))) (exists ((v.0 Vertex)) (and (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0))) (forall ((v.1 Vertex)) (=> (and (and (is_vertex v.1) (not (blue v.1))) (not (red v.1))) (or (= v.1 v.0) (precedes v.0 v.1))))))))
(assert (and (forall ((v.0 Vertex)) (=> (blue v.0) (or (blue v.0) (before v.0)))) (forall ((v.0 Vertex)) (=> (red v.0) (or (red v.0) (and (vertices_of v.0) (not (blue v.0)))))) (forall ((e.0 Edge)) (=> (and (live e.0) (not (meeting e.0))) (live e.0)))))
(assert (and (forall ((v.0 Vertex)) (=> (and (or (blue v.0) (before v.0)) (not (blue v.0))) (and (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0))) (not (and (or (red v.0) (and (vertices_of v.0) (not (blue v.0)))) (not (red v.0))))))) (forall ((v.0 Vertex) (v.1 Vertex)) (=> (and (and (or (blue v.0) (before v.0)) (not (blue v.0))) (and (and (and (and (is_vertex v.1) (not (blue v.1))) (not (red v.1))) (not (and (or (blue v.1) (before v.1)) (not (blue v.1))))) (not (and (or (red v.1) (and (vertices_of v.1) (not (blue v.1)))) (not (red v.1)))))) (precedes v.0 v.1))) (forall ((v.0 Vertex)) (=> (and (and (and (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0))) (not (and (or (blue v.0) (before v.0)) (not (blue v.0))))) (not (and (or (red v.0) (and (vertices_of v.0) (not (blue v.0)))) (not (red v.0))))) (forall ((v.1 Vertex)) (=> (and (and (and (and (is_vertex v.1) (not (blue v.1))) (not (red v.1))) (not (and (or (blue v.1) (before v.1)) (not (blue v.1))))) (not (and (or (red v.1) (and (vertices_of v.1) (not (blue v.1)))) (not (red v.1))))) (or (= v.1 v.0) (precedes v.0 v.1))))) (exists ((e.1 Edge)) (and (live e.1) (member v.0 e.1) (forall ((v.2 Vertex)) (=> (member v.2 e.1) (or (or (blue v.2) (before v.2)) (= v.2 v.0))))))))))
(assert (forall ((v.0 Vertex)) (= (and (or (red v.0) (and (vertices_of v.0) (not (blue v.0)))) (not (red v.0))) (and (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0))) (exists ((e.1 Edge)) (and (live e.1) (member v.0 e.1) (forall ((v.2 Vertex)) (=> (member v.2 e.1) (or (blue v.2) (= v.2 v.0))))))))))
(assert (not (=> (exists ((v.0 Vertex)) (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0)))) (and (exists ((v.0 Vertex)) (and (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0))) (forall ((v.1 Vertex)) (=> (and (and (is_vertex v.1) (not (blue v.1))) (not (red v.1))) (or (= v.1 v.0) (precedes v.0 v.1)))))) (forall ((v.0 Vertex)) (=> (and (and (and (is_vertex v.0) (not (blue v.0))) (not (red v.0))) (forall ((v.1 Vertex)) (=> (and (and (is_vertex v.1) (not (blue v.1))) (not (red v.1))) (or (= v.1 v.0) (precedes v.0 v.1))))) (or (and (or (blue v.0) (before v.0)) (not (blue v.0))) (and (or (red v.0) (and (vertices_of v.0) (not (blue v.0)))) (not (red v.0))))))))))
(check-sat)
(pop 1)

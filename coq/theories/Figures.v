(** The rules of the labelled calculus, as the two tables of docs/logics.md give them. *)

From Coq Require Import Bool List NArith.
From FIK Require Import Logics GeneralForcing Table Certificate Reading Labelled.
Import ListNotations.
Local Open Scope N_scope.

(** What a step needs on its branch, how many fresh labels it takes, and what each premise adds. *)
Record figure := Figure { needs : list fact; fresh : N; adds : list (list fact) }.

Section Figures.
  (** [bot] and [top] are where ⊥ and ⊤ stand in the table, if anywhere. *)
  Variables (L : logic) (r : reading) (bot top : id).

  (** The first fresh label. The second is [N.succ n]. *)
  Variable n : id.

  Definition rule_of needs fresh adds := Some (Figure needs fresh adds).

  Definition only_if (condition : bool) (o : option figure) := if condition then o else None.

  Definition with_bot (o : option figure) :=
    match entry_at r bot with Some e_bot => o | _ => None end.

  Local Notation "'given' f 'as' shape , o" :=
    (match entry_at r f with Some shape => o | _ => None end)
    (at level 200, shape pattern, only parsing).

  Definition figure_of (s : labelled_step) : option figure :=
    match s with
    | by_id x f => rule_of [f_left x f; f_right x f] 0 []
    | by_topR x => given top as e_top, rule_of [f_right x top] 0 []
    | by_botId x f => with_bot (rule_of [f_left x bot; f_right x f] 0 [])
    | by_mon x y f => rule_of [f_order x y; f_left x f] 0 [[f_left y f]]
    | by_andL x f => given f as e_and a b, rule_of [f_left x f] 0 [[f_left x a; f_left x b]]
    | by_andR x f => given f as e_and a b, rule_of [f_right x f] 0 [[f_right x a]; [f_right x b]]
    | by_orL x f => given f as e_or a b, rule_of [f_left x f] 0 [[f_left x a]; [f_left x b]]
    | by_orR x f => given f as e_or a b, rule_of [f_right x f] 0 [[f_right x a; f_right x b]]
    | by_impL x f => given f as e_imp a b, rule_of [f_left x f] 0 [[f_right x a]; [f_left x b]]
    | by_impR x f =>
        given f as e_imp a b, rule_of [f_right x f] 1 [[f_order x n; f_left n a; f_right n b]]
    | by_impR1 x f =>
        given f as e_imp a b,
          rule_of (f_right x f :: if requires L classical then [] else [f_left x a]) 0
            [[f_left x a; f_right x b]]
    | by_boxL x y f => given f as e_box a, rule_of [f_access x y; f_left x f] 0 [[f_left y a]]
    | by_boxR x f =>
        given f as e_box a,
          rule_of [f_right x f] 2 [[f_order x n; f_access n (N.succ n); f_right (N.succ n) a]]
    | by_diaL x f => given f as e_dia a, rule_of [f_left x f] 1 [[f_access x n; f_left n a]]
    | by_diaR x f => given f as e_dia a, rule_of [f_right x f] 1 [[f_order x n; f_successor n a]]
    | by_succR x y a => rule_of [f_access x y; f_successor x a] 0 [[f_right y a]]
    | by_botAlong x y => with_bot (rule_of [f_access x y; f_left x bot] 0 [[f_left y bot]])
    | by_botSerial x => with_bot (rule_of [f_left x bot] 1 [[f_access x n]])
    | by_cut x f =>
        if entry_at r f then only_if (x <? n) (rule_of [] 0 [[f_right x f]; [f_left x f]]) else None

    | by_botL x => only_if (requires L infallible) (with_bot (rule_of [f_left x bot] 0 []))
    | by_diaR1 x y f => only_if (requires L forward_confluent)
        (given f as e_dia a, rule_of [f_access x y; f_right x f] 0 [[f_right y a]])
    | by_boxR1 x f =>
        only_if (requires L downward_confluent || includes L [classical; forward_confluent])
          (given f as e_box a, rule_of [f_right x f] 1 [[f_access x n; f_right n a]])
    | by_forward x y z => only_if (requires L forward_confluent)
        (rule_of [f_order x y; f_access x z] 1 [[f_access y n; f_order z n]])
    | by_backward x y z => only_if (requires L backward_confluent)
        (rule_of [f_access x y; f_order y z] 1 [[f_order x n; f_access n z]])
    | by_downward x y z => only_if (requires L downward_confluent)
        (rule_of [f_order x y; f_access y z] 1 [[f_access x n; f_order n z]])
    | by_classical x y => only_if (requires L classical) (rule_of [f_order x y] 0 [[f_order y x]])
    | by_serial x => only_if (requires L serial) (only_if (x <? n) (rule_of [] 1 [[f_access x n]]))
    | by_reflexive x => only_if (requires L reflexive)
        (only_if (x <? n) (rule_of [] 0 [[f_access x x]]))
    | by_symmetric x y => only_if (requires L symmetric) (rule_of [f_access x y] 0 [[f_access y x]])
    | by_transitive x y z => only_if (requires L transitive)
        (rule_of [f_access x y; f_access y z] 0 [[f_access x z]])
    | by_euclidean x y z => only_if (requires L euclidean)
        (rule_of [f_access x y; f_access x z] 0 [[f_access y z]])

    | by_lemma _ _ => None
    end.
End Figures.

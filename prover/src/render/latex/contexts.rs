//! Shortening a long sequent without loss, by naming its context and the formulas that are idle.

use fik_certs::{BlockKind, FormulaId, NodeId, Side};
use rustc_hash::{FxHashMap, FxHashSet};

use super::math::{self, Math, Meaning};
use crate::render::tokens::{Charset, ELLIPSIS, Name, Token};
use crate::render::view::{Content, Member, Role, View};

/// Members narrower than this together are not worth a name.
const WORTH_A_NAME: f64 = 4.0;

#[derive(Clone, Default)]
pub struct Contexts {
    /// The number of each meaning, by its text.
    numbers: FxHashMap<String, usize>,
    /// The named lists of members, each as its sorted texts.
    lists: Vec<(Name, Vec<String>)>,
}

impl Contexts {
    /// The number of names.
    pub fn count(&self) -> usize {
        self.numbers.len() + self.lists.len()
    }

    /// Hides the worlds below the one in which the step is taken, then idle members until the view
    /// is as narrow as `wanted`, and others only to stay within `most`. The formulas in `soon` are
    /// about to be used, so they are the last idle ones to go.
    pub fn shorten<'a>(
        &mut self,
        view: &mut View<'a>,
        soon: &FxHashSet<FormulaId>,
        [wanted, most]: [f64; 2],
        math: &mut Math<'a>,
    ) {
        let uppers = upper_worlds(view);
        let is_upper = |node: &NodeId| uppers.contains(node);
        let path = view.path(Role::New);
        self.enter(view, &path[..=path.iter().rposition(is_upper).unwrap_or(0)], is_upper, math);

        let is_idle = |member: &Member| member.role == Role::Idle;
        let is_lasting = |member: &Member| {
            is_idle(member) && !member.formulas().any(|formula| soon.contains(&formula))
        };
        let fits =
            |view: &View, width, math: &Math| math::width(&view.tokens(&math.speller)) <= width;
        let name_until_it_fits = |this: &mut Self,
                                  view: &mut View<'a>,
                                  hides: &dyn Fn(&Member) -> bool,
                                  width,
                                  math: &mut Math<'a>| {
            for (node, side) in shown(view) {
                if !fits(view, width, math) {
                    this.name(view, node, side, hides, math);
                }
            }
        };
        name_until_it_fits(self, view, &is_lasting, wanted, math);
        name_until_it_fits(self, view, &is_idle, wanted, math);
        if !fits(view, most, math) {
            self.enter(view, &view.path(Role::Needed), is_upper, math);
            name_until_it_fits(self, view, &|member| member.role <= Role::New, most, math);
            name_until_it_fits(self, view, &|member| member.role == Role::Needed, most, math);
            name_until_it_fits(self, view, &|member| member.role == Role::Principal, most, math);
        }
    }

    /// Moves the focus along a path. There is a context for each upper world on the way, and each
    /// is defined by the one before.
    fn enter<'a>(
        &mut self,
        view: &mut View<'a>,
        path: &[NodeId],
        is_upper: impl Fn(&NodeId) -> bool,
        math: &mut Math<'a>,
    ) {
        for hole in path[1..].iter().filter(|node| is_upper(node) || Some(*node) == path.last()) {
            let inside = std::mem::take(&mut view.sides[hole.index()]);
            view.sides[hole.index()][0].push(Content::token(ELLIPSIS).idle());
            let mut tokens = view.tokens(&math.speller);
            // The hole is a whole sequent, so it has no arrow of its own.
            let place = tokens.iter().position(|&token| token == ELLIPSIS).unwrap_or(0);
            tokens.drain(place + 1..place + 3);
            view.sides[hole.index()] = inside;
            (view.focus, view.context) =
                (*hole, Some(self.number(key(&tokens), Meaning::Context(tokens), math)));
        }
    }

    /// Puts a name in place of some members of one side: an earlier name, if one covers most.
    fn name<'a>(
        &mut self,
        view: &mut View<'a>,
        node: NodeId,
        side: Side,
        hides: &dyn Fn(&Member) -> bool,
        math: &mut Math<'a>,
    ) {
        let tokens_of = |members: &[Member<'a>]| {
            let mut tokens = Vec::new();
            view.members(members, &math.speller, &mut tokens);
            tokens
        };
        let (hidden, mut kept): (Vec<Member>, Vec<Member>) =
            view.sides[node.index()][side as usize].iter().cloned().partition(hides);
        let tokens = tokens_of(&hidden);
        if math::width(&tokens) < WORTH_A_NAME {
            return;
        }
        let role = hidden[0].role;
        let mut rest: Vec<(String, Member)> =
            hidden.into_iter().map(|m| (key(&tokens_of(std::slice::from_ref(&m))), m)).collect();
        let mut texts: Vec<String> = rest.iter().map(|(text, _)| text.clone()).collect();
        texts.sort();
        let on_this_side =
            |name: &Name| matches!(name, Name::Antecedent(_)) == (side == Side::Left);
        let earlier = self.lists.iter().filter(|(name, list)| {
            on_this_side(name) && 3 * list.len() >= 2 * texts.len() && includes(&texts, list)
        });
        let name = match earlier.max_by_key(|(_, list)| list.len()) {
            Some((name, list)) => {
                for text in list {
                    rest.iter()
                        .position(|(other, _)| other == text)
                        .map(|place| rest.remove(place));
                }
                kept.splice(..0, rest.into_iter().map(|(_, member)| member));
                *name
            }
            None => {
                math.meanings.push(Meaning::Members(tokens));
                let name = if side == Side::Left { Name::Antecedent } else { Name::Succedent }(
                    math.meanings.len() - 1,
                );
                self.lists.push((name, texts));
                name
            }
        };
        kept.insert(0, Member { content: Content::token(Token::Name(name)), role });
        view.sides[node.index()][side as usize] = kept;
    }

    fn number<'a>(&mut self, key: String, meaning: Meaning<'a>, math: &mut Math<'a>) -> usize {
        *self.numbers.entry(key).or_insert_with(|| {
            math.meanings.push(meaning);
            math.meanings.len() - 1
        })
    }
}

fn upper_worlds(view: &View) -> FxHashSet<NodeId> {
    let uppers = view.all_members().filter_map(|member| match member.content {
        Content::Block(BlockKind::Implication, block) => Some(block),
        _ => None,
    });
    uppers.collect()
}

/// The sides of the focus, and of the blocks inside it that are in play, outermost first.
fn shown(view: &View) -> Vec<(NodeId, Side)> {
    let (mut nodes, mut next) = (vec![view.focus], 0);
    while let Some(node) = nodes.get(next) {
        let inner = view.sides[node.index()][1].iter().filter_map(|member| match member.content {
            Content::Block(_, block) if member.role > Role::Idle => Some(block),
            _ => None,
        });
        nodes.extend(inner);
        next += 1;
    }
    nodes.into_iter().flat_map(|node| [(node, Side::Left), (node, Side::Right)]).collect()
}

/// Text that is the same just for the same tokens, marks aside.
fn key(tokens: &[Token]) -> String {
    let each = tokens.iter().map(|&token| match token {
        Token::Name(Name::Formula(id)) => format!("#{id};"),
        Token::Name(Name::Antecedent(id) | Name::Succedent(id)) | Token::OpenContext(Some(id)) => {
            format!("@{id};")
        }
        Token::Mark | Token::Unmark => String::new(),
        _ => Charset::Ascii.token(token).into(),
    });
    each.collect()
}

/// Inclusion of sorted multisets.
fn includes(big: &[String], small: &[String]) -> bool {
    let mut rest = big.iter();
    small.iter().all(|text| rest.any(|other| other == text))
}

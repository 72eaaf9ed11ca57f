//! Whether the first stated sequent is the claim, under the author's labels.

use fik_certs::logics::labelled::Fact;
use fik_certs::{BlockKind, Calculus, Claim, LabelId, Node, NodeId, Sequent};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::budget::{Budget, Limited};
use crate::exchange::import::embedding::embed;
use crate::logic::labelled::{Rules, labels_of, moved_fact};

/// Each stated label, with the claim's label that it stands for. The `⊥` that a fallible logic adds
/// to a node may be left out.
pub fn labels(
    claim: &Claim,
    rules: Rules,
    stated: &[Fact],
    budget: &Budget,
) -> Limited<Option<Vec<(LabelId, LabelId)>>> {
    let Some((nested, labels)) = as_nested(stated) else { return Ok(None) };
    let mut with_bottoms = claim.sequent().clone();
    for fact in rules.sequent(claim.sequent()) {
        if let Fact::Right(x, f) = fact {
            with_bottoms.nodes[x.index()].right.push(f);
        }
    }
    // Labelled sequents are sets, as those of CC_FIK are.
    let back = embed(claim.sequent(), &nested, Calculus::Cc, budget)?;
    let images = back.and(embed(&nested, &with_bottoms, Calculus::Cc, budget)?);
    Ok(images.map(|nodes| labels.into_iter().zip(nodes.iter().map(|it| LabelId(it.0))).collect()))
}

/// The nested sequent and the label of each node, if the pairs form a tree.
fn as_nested(facts: &[Fact]) -> Option<(Sequent, Vec<LabelId>)> {
    let (mut children, mut has_parent) = (FxHashMap::<_, Vec<_>>::default(), FxHashSet::default());
    for &fact in facts {
        let (x, y, kind) = match fact {
            Fact::Order(x, y) => (x, y, BlockKind::Implication),
            Fact::Access(x, y) => (x, y, BlockKind::Modal),
            _ => continue,
        };
        children.entry(x).or_default().push((kind, y));
        has_parent.insert(y).then_some(())?;
    }
    let all = labels_of(facts);
    let mut labels = vec![*all.iter().find(|label| !has_parent.contains(label))?];
    let (mut nodes, mut places) = (vec![Node::default()], FxHashMap::default());
    while let Some(&label) = labels.get(places.len()) {
        let place = LabelId::new(places.len());
        places.insert(label, place);
        for (kind, child) in children.remove(&label).unwrap_or_default() {
            nodes.push(Node { parent: Some((NodeId(place.0), kind)), ..Node::default() });
            labels.push(child);
        }
    }
    (labels.len() == all.len()).then_some(())?;
    for &fact in facts {
        match moved_fact(fact, |label| places[&label]) {
            Fact::Left(x, f) => nodes[x.index()].left.push(f),
            Fact::Right(x, f) => nodes[x.index()].right.push(f),
            Fact::Order(..) | Fact::Access(..) => {}
            _ => return None,
        }
    }
    Some((Sequent { nodes }, labels))
}

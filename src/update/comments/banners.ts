// The OWL API's banners, such as "Classes", come with the first statement of their kind and go with the last.
import type { BodyItem, Comment, Statement, SyntaxTree } from '../../tree/syntax-tree.js';

/** By each banner of a text, the statements from it to the next. */
export function statementsByBanner({ body }: SyntaxTree): Map<Comment, Statement[]> {
  const sections = new Map<Comment, Statement[]>();
  let section: Statement[] = [];
  const commentsOf = (item: BodyItem): readonly Comment[] =>
    item.kind === 'prose' ? [item.comment] : item.above;
  for (const item of body.items) {
    for (const comment of commentsOf(item)) {
      if (comment.generated === 'banner') sections.set(comment, (section = []));
    }
    if (item.kind === 'statement') section.push(item);
  }
  return sections;
}

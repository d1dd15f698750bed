package prove.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.util.TreePath;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** A class or interface of proved source, with its invariants and other class-level clauses. */
public record Type(SourceFile file, TreePath path, TypeElement element, List<Clause> clauses, int start) {
    public ClassTree tree() {
        return (ClassTree) path.getLeaf();
    }

    public String name() {
        return element.getSimpleName().toString();
    }

    public List<Clause> clauses(String keyword) {
        return clauses.stream().filter(clause -> clause.is(keyword)).toList();
    }
}

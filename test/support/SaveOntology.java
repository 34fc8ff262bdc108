// Loads each named Turtle file into the OWL API, as Protégé does, and saves it in place.
import java.io.File;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.IRI;

public class SaveOntology {
  public static void main(String[] paths) throws Exception {
    for (String path : paths) {
      File file = new File(path);
      OWLManager.createOWLOntologyManager().loadOntologyFromOntologyDocument(file).saveOntology(IRI.create(file));
    }
  }
}

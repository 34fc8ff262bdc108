// Loads each named Turtle file into the OWL API, as Protégé does, and saves it in place.
import java.io.File;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.io.FileDocumentSource;
import org.semanticweb.owlapi.model.*;

public class SaveOntology {
  public static void main(String[] paths) throws Exception {
    for (String path : paths) {
      File file = new File(path);
      OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
      // A test must fetch nothing, so each import is looked for in a file that is not there.
      OWLOntologyIRIMapper nowhere = name -> IRI.create(new File(path + ".missing"));
      manager.getIRIMappers().add(nowhere);
      OWLOntologyLoaderConfiguration lenient =
          new OWLOntologyLoaderConfiguration().setMissingImportHandlingStrategy(MissingImportHandlingStrategy.SILENT);
      manager.loadOntologyFromOntologyDocument(new FileDocumentSource(file), lenient).saveOntology(IRI.create(file));
    }
  }
}

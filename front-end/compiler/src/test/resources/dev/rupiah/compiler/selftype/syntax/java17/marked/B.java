package marked;

import static java.lang.annotation.ElementType.*;

@java.lang.annotation.Target({TYPE_USE, TYPE, FIELD, METHOD, PARAMETER, CONSTRUCTOR, LOCAL_VARIABLE, PACKAGE, MODULE, RECORD_COMPONENT})
public @ interface B {}

@A @marked.B @A.V({1, 2}) package marked;

# GAP's algebras as the engine sees them. src/gap_ffi/notation.rs is the other
# end. polynomials.gi, free.gi and solvable.gi each describe one kind of algebra,
# by a record with these components:
#
#   kind              how the variables multiply
#   names             those of the variables
#   numbers           the numbers by which monomials refer to the variables
#   hasOne            false for a free algebra without one
#   ordering          see orderings.gi
#   relations         the rules of a solvable algebra
#   parameters        the indeterminates in the coefficients of operators, the independent ones first
#   actions           if any: [ [ variable, parameter ], [ image, derivative ] ], with two positions
#   split, join       from an element to [ monomials, coefficients ], and back
#   checked           vets all the coefficients of a call, and returns them with
#                     a 1 of their field at the end
#   requireVariables  raises an error if a list has a foreign variable

# GAP's external representations alternate between two lists.
INVOLUTIVE.Unzipped := list -> [ list{ [ 1, 3 .. Length( list ) - 1 ] },
                                 list{ [ 2, 4 .. Length( list ) ] } ];

INVOLUTIVE.Zipped := function( odd, even )
  local list;
  list := EmptyPlist( 2 * Length( odd ) );
  list{ [ 1, 3 .. 2 * Length( odd ) - 1 ] } := odd;
  list{ [ 2, 4 .. 2 * Length( odd ) ] } := even;
  return list;
end;

# An ordering that <A> has, where any will do. For words it is GBNP's.
INVOLUTIVE.AnyOrdering := function( A )
  if IsInvolutiveSolvableAlgebra( A ) then
    return ElementsFamily( FamilyObj( A ) )!.ordering;
  elif INVOLUTIVE.IsAlgebraOfWords( A ) then
    return ShortLexOrdering( ElementsFamily( FamilyObj( UnderlyingMagma( A ) ) ) );
  fi;
  return "grevlex";
end;

# The description of <A>. Results take the form of the elements in <sample>.
INVOLUTIVE.Ring := function( A, ord, sample )
  if IsPolynomialRing( A ) then
    return INVOLUTIVE.PolynomialRing( A, ord );
  elif IsInvolutiveSolvableAlgebra( A ) then
    return INVOLUTIVE.SolvableAlgebra( A, ord );
  elif INVOLUTIVE.IsQuotientAlgebra( A ) then
    INVOLUTIVE.Refuse( A, " is a quotient algebra; this function needs the algebra that it was ",
                       "made from, with the relations among the polynomials" );
  elif not INVOLUTIVE.IsAlgebraOfWords( A ) then
    INVOLUTIVE.Refuse( A, " is no polynomial ring, free associative algebra ",
                       "or solvable algebra" );
  elif IsList( sample ) and ForAny( sample,
         p -> IsElementOfFreeMagmaRing( p ) or INVOLUTIVE.IsVectorOfElements( p ) ) then
    return INVOLUTIVE.FreeAlgebraOfElements( A, ord );
  fi;
  return INVOLUTIVE.FreeAlgebra( A, ord );
end;

# The position of <variable> in <ring>, or fail.
INVOLUTIVE.VariablePosition := function( ring, variable )
  local terms, monomial, spelling;
  if variable in [ 1 .. Length( ring.names ) ] then
    return variable;
  elif IsInt( variable ) then
    return fail;
  fi;
  terms := ring.split( variable );
  if Length( terms[1] ) <> 1 or IsEmpty( terms[1][1] ) or not IsOne( terms[2][1] ) then
    return fail;
  fi;
  monomial := terms[1][1];
  spelling := [ monomial[1] ];
  if ring.kind <> "free" then
    Add( spelling, 1 );
  fi;
  if monomial <> spelling then
    return fail;
  fi;
  return Position( ring.numbers, monomial[1] );
end;

# The positions of <variables>, each a generator or its position.
INVOLUTIVE.Positions := function( ring, variables )
  local positions, variable;
  if not IsDenseList( variables ) then
    INVOLUTIVE.Refuse( "expected a list of variables, not ", variables );
  fi;
  positions := [];
  for variable in variables do
    Add( positions, INVOLUTIVE.VariablePosition( ring, variable ) );
    if Last( positions ) = fail then
      INVOLUTIVE.Refuse( variable, " is no variable of the ring" );
    fi;
  od;
  return positions;
end;

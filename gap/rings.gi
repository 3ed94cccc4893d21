# GAP's algebras as the engine sees them. src/gap_ffi/notation.rs is the other
# end. Each kind is described by a record with these components:
#
#   kind, names, numbers   how the variables multiply; their names; the numbers
#                          by which monomials refer to them
#   ordering               see orderings.gi
#   relations, parameters  a solvable algebra's rules; the indeterminates by
#                          which differential operators differentiate
#   split, join            from an element to [ monomials, coefficients ], and back
#   checked                vets all the coefficients of a call, and returns
#                          them with a 1 of their field at the end
#   requireVariables       raises an error if a list has a foreign variable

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

INVOLUTIVE.IsFreeAlgebra := A -> IsFreeMagmaRing( A )
                                 and IsAssocWordCollection( UnderlyingMagma( A ) );

# An ordering that <A> has, where any will do. For words it is GBNP's.
INVOLUTIVE.AnyOrdering := function( A )
  if IsInvolutiveSolvableAlgebra( A ) then
    return ElementsFamily( FamilyObj( A ) )!.ordering;
  elif INVOLUTIVE.IsFreeAlgebra( A ) then
    return ShortLexOrdering( UnderlyingMagma( A ) );
  fi;
  return "grevlex";
end;

# The description of <A>. Results take the form of the elements in <sample>.
INVOLUTIVE.Ring := function( A, ord, sample )
  if IsPolynomialRing( A ) then
    return INVOLUTIVE.PolynomialRing( A, ord );
  elif IsInvolutiveSolvableAlgebra( A ) then
    return INVOLUTIVE.SolvableAlgebra( A, ord );
  elif not INVOLUTIVE.IsFreeAlgebra( A ) then
    INVOLUTIVE.Refuse( A, " is no polynomial ring, free associative algebra ",
                       "or solvable algebra" );
  elif IsList( sample ) and ForAny( sample, IsElementOfFreeMagmaRing ) then
    return INVOLUTIVE.FreeAlgebraOfElements( A, ord );
  fi;
  return INVOLUTIVE.FreeAlgebra( A, ord );
end;

INVOLUTIVE.RequireField := function( domain )
  if not IsField( domain ) or IsFloat( One( domain ) ) then
    INVOLUTIVE.Refuse( "the coefficients must lie in an exact field, not in ", domain );
  fi;
  return domain;
end;

INVOLUTIVE.PolynomialRing := function( A, ord )
  local field, variables, family, numbers;
  if not IsPolynomialRing( A ) then
    INVOLUTIVE.Refuse( A, " is no polynomial ring" );
  fi;
  field := INVOLUTIVE.RequireField( CoefficientsRing( A ) );
  variables := IndeterminatesOfPolynomialRing( A );
  family := ElementsFamily( FamilyObj( A ) );
  numbers := List( variables, IndeterminateNumberOfUnivariateRationalFunction );
  return rec(
    kind := "commutative",
    names := List( variables, String ),
    numbers := numbers,
    ordering := INVOLUTIVE.MonomialOrdering( ord, numbers ),
    relations := [],
    parameters := [],
    split := function( p )
      if IsIdenticalObj( FamilyObj( p ), family ) and IsPolynomial( p ) then
        return INVOLUTIVE.Unzipped( ExtRepPolynomialRatFun( p ) );
      elif INVOLUTIVE.IsScalarOf( field, p ) then
        return [ [ [] ], [ p * One( field ) ] ];
      fi;
      INVOLUTIVE.Refuse( p, " is no polynomial over ", field );
    end,
    join := { monomials, coefficients } ->
      PolynomialByExtRepNC( family, INVOLUTIVE.Zipped( monomials, coefficients ) ),
    checked := coefficients -> INVOLUTIVE.CheckedIn( field, coefficients ),
    requireVariables := function( list )
      local polys, number;
      polys := Filtered( Flat( list ), p -> IsIdenticalObj( FamilyObj( p ), family ) );
      for number in Difference( Union( List( polys, OccuringVariableIndices ) ), numbers ) do
        INVOLUTIVE.Refuse( "the variable ", Indeterminate( field, number ),
                           " does not belong to the ring" );
      od;
    end );
end;

INVOLUTIVE.IsScalarOf := { field, c } ->
  IsInt( c ) or IsIdenticalObj( FamilyObj( c ), FamilyObj( One( field ) ) );

INVOLUTIVE.RequireIn := function( field, coefficients )
  local stranger;
  stranger := First( coefficients, c -> not c in field );
  if stranger <> fail then
    INVOLUTIVE.Refuse( "the coefficient ", stranger, " does not lie in ", field );
  fi;
  return coefficients;
end;

# <coefficients> are in the family of <field>. The common fields are quick to check.
INVOLUTIVE.CheckedIn := function( field, coefficients )
  Add( coefficients, One( field ) );
  if IsIdenticalObj( field, Rationals ) and ForAll( coefficients, IsRat )
     or IsFFECollection( field )
        and DegreeOverPrimeField( field ) mod DegreeFFE( coefficients ) = 0
     or IsRationalFunctionCollection( field ) then
    return coefficients;
  fi;
  return INVOLUTIVE.RequireIn( field, coefficients );
end;

# [ words, coefficients ] of a GBNP polynomial or an algebra element, as new lists.
INVOLUTIVE.TermsNP := function( p )
  local terms;
  if IsElementOfFreeMagmaRing( p ) then
    terms := INVOLUTIVE.Unzipped( CoefficientsAndMagmaElements( p ) );
    return [ List( terms[1], w -> PlainListCopy( LetterRepAssocWord( w ) ) ), terms[2] ];
  elif not ( IsDenseList( p ) and Length( p ) = 2 and ForAll( p, IsDenseList ) ) then
    INVOLUTIVE.Refuse( p, " is no polynomial [ words, coefficients ]" );
  elif Length( p[1] ) <> Length( p[2] ) then
    INVOLUTIVE.Refuse( "the polynomial ", p, " has ", Length( p[1] ),
                       " words, but ", Length( p[2] ), " coefficients" );
  elif Length( p[2] ) = 1 and IsIdenticalObj( p[2][1], 0 ) then
    # ZeroNP is zero over every field.
    return [ [], [] ];
  fi;
  return [ List( PlainListCopy( p[1] ), function( word )
    if not ( IsList( word ) and Length( word ) <= 2 ^ 20 and IsDenseList( word )
             and ( IsEmpty( word ) or IsCyclotomicCollection( word ) ) ) then
      INVOLUTIVE.Refuse( word, " is no word: a list of at most 2^20 letters" );
    fi;
    return PlainListCopy( word );
  end ), p[2] ];
end;

INVOLUTIVE.FreeAlgebra := function( A, ord )
  local one, names;
  if not INVOLUTIVE.IsFreeAlgebra( A ) then
    INVOLUTIVE.Refuse( A, " is no free associative algebra" );
  fi;
  one := One( INVOLUTIVE.RequireField( LeftActingDomain( A ) ) );
  names := ElementsFamily( FamilyObj( UnderlyingMagma( A ) ) )!.names;
  return rec(
    kind := "free",
    names := List( [ 1 .. Length( names ) ], i -> CopyToStringRep( names[i] ) ),
    numbers := [ 1 .. Length( names ) ],
    ordering := INVOLUTIVE.WordOrdering( ord, Length( names ) ),
    relations := [],
    parameters := [],
    split := INVOLUTIVE.TermsNP,
    join := { words, coefficients } -> [ List( words, ShallowCopy ), coefficients ],
    # As in GBNP, the coefficients tell the field. Integers lie in that of <A>.
    checked := function( coefficients )
      if ForAll( coefficients, IsInt ) then
        return Concatenation( coefficients * one, [ one ] );
      elif IsScalar( coefficients[1] ) and not IsList( coefficients[1] ) then
        return Concatenation( coefficients, [ One( coefficients[1] ) ] );
      fi;
      INVOLUTIVE.Refuse( "the coefficient ", coefficients[1], " lies in no field" );
    end,
    requireVariables := function( list )
      local p, letter;
      for p in list do
        for letter in Difference( Flat( INVOLUTIVE.TermsNP( p )[1] ),
                                  [ 1 .. Length( names ) ] ) do
          INVOLUTIVE.Refuse( "the letter ", letter, " of the polynomial ", p,
            " is out of range: the algebra has ", Length( names ), " generators" );
        od;
      od;
    end );
end;

INVOLUTIVE.Element := function( A, words, coefficients )
  local family;
  family := ElementsFamily( FamilyObj( UnderlyingMagma( A ) ) );
  return ElementOfMagmaRing( ElementsFamily( FamilyObj( A ) ),
    Zero( LeftActingDomain( A ) ), coefficients,
    List( words, word -> AssocWordByLetterRep( family, word ) ) );
end;

INVOLUTIVE.FreeAlgebraOfElements := function( A, ord )
  local ring, checked;
  ring := INVOLUTIVE.FreeAlgebra( A, ord );
  checked := ring.checked;
  ring.checked := coefficients ->
    INVOLUTIVE.RequireIn( LeftActingDomain( A ), checked( coefficients ) );
  ring.join := { words, coefficients } -> INVOLUTIVE.Element( A, words, coefficients );
  return ring;
end;

# The positions of <variables>, each a generator or its position.
INVOLUTIVE.Positions := function( ring, variables )
  if not IsDenseList( variables ) then
    INVOLUTIVE.Refuse( "expected a list of variables, not ", variables );
  fi;
  return List( PlainListCopy( variables ), function( v )
    local terms, position;
    if v in [ 1 .. Length( ring.names ) ] then
      return v;
    elif not IsInt( v ) then
      terms := ring.split( v );
      position := PositionProperty( ring.numbers,
        n -> terms[1] = [ [ n ] ] or terms[1] = [ [ n, 1 ] ] and ring.kind <> "free" );
      if position <> fail and IsOne( terms[2][1] ) then
        return position;
      fi;
    fi;
    INVOLUTIVE.Refuse( v, " is no variable of the ring" );
  end );
end;

# Describes free associative algebras for the engine, by the record that rings.gi explains.
#
# A polynomial is either an element of GAP's algebra, or a list [ words, coefficients ] as in the
# package GBNP, where a word is a list of letter numbers. The suffix NP in a name refers to the second
# form.
#
# The engine's free algebra always has a one. Polynomials without constant terms generate the same ideal
# there as in the algebra without one, whose quotient only lacks the standard monomial 1.

# This is the engine's limit on the length of a word. It is checked here too, before a word such as
# a^(2^40) is expanded into a list of letters.
INVOLUTIVE.longestWord := 2 ^ 20;

INVOLUTIVE.IsAlgebraOfWords := A ->
  IsFreeMagmaRing( A ) and IsAssocWordCollection( UnderlyingMagma( A ) );

# The letters of an associative word, as a new list.
INVOLUTIVE.Letters := function( word )
  if Length( word ) > INVOLUTIVE.longestWord then
    INVOLUTIVE.Refuse( "a word of ", Length( word ), " letters is past the limit of ",
                       INVOLUTIVE.longestWord );
  fi;
  return PlainListCopy( LetterRepAssocWord( word ) );
end;

# Checks that <word> is a word in GBNP's form, and returns it as a new plain list.
INVOLUTIVE.CheckedWord := function( word )
  if not ( IsList( word ) and Length( word ) <= INVOLUTIVE.longestWord and IsDenseList( word )
           and ( IsEmpty( word ) or IsCyclotomicCollection( word ) ) ) then
    INVOLUTIVE.Refuse( word, " is no word: a list of at most ", INVOLUTIVE.longestWord,
                       " letters" );
  fi;
  return PlainListCopy( word );
end;

# Returns [ words, coefficients ] for <p>, which is a GBNP polynomial or an element of a free algebra.
INVOLUTIVE.TermsNP := function( p )
  local terms;
  if IsElementOfFreeMagmaRing( p ) then
    terms := INVOLUTIVE.Unzipped( CoefficientsAndMagmaElements( p ) );
    if not ForAll( terms[1], IsAssocWord ) then
      INVOLUTIVE.Refuse( p, " is no element of a free associative algebra" );
    fi;
    return [ List( terms[1], INVOLUTIVE.Letters ), terms[2] ];
  elif not ( IsDenseList( p ) and Length( p ) = 2 and ForAll( p, IsDenseList ) ) then
    INVOLUTIVE.Refuse( p, " is no polynomial [ words, coefficients ]" );
  elif Length( p[1] ) <> Length( p[2] ) then
    INVOLUTIVE.Refuse( "the polynomial ", p, " has ", Length( p[1] ),
                       " words, but ", Length( p[2] ), " coefficients" );
  elif Length( p[2] ) = 1 and IsIdenticalObj( p[2][1], 0 ) then
    # IBNP's ZeroNP has the integer 0 as its coefficient, but stands for zero over every field.
    return [ [], [] ];
  fi;
  return [ List( PlainListCopy( p[1] ), INVOLUTIVE.CheckedWord ), p[2] ];
end;

# Serves as a ring's `terms' (rings.gi) in a free algebra with one. The engine checks the letters.
INVOLUTIVE.AlternatingTermsNP := function( p )
  local terms, i, word;
  if IsElementOfFreeMagmaRing( p ) then
    p := INVOLUTIVE.TermsNP( p );
  elif not ( IsPlistRep( p ) and Length( p ) = 2 and IsDenseList( p ) and IsDenseList( p[1] )
             and IsPlistRep( p[2] ) and IsDenseList( p[2] )
             and Length( p[1] ) = Length( p[2] ) ) then
    return fail;
  fi;
  terms := [];
  for i in [ 1 .. Length( p[1] ) ] do
    word := p[1][i];
    if not ( IsPlistRep( word ) and ( Length( word ) = 0 or IsCyclotomicCollection( word ) ) )
       or IsList( p[2][i] ) then
      return fail;
    fi;
    Add( terms, word );
    Add( terms, p[2][i] );
  od;
  return terms;
end;

# As INVOLUTIVE.TermsNP, for an algebra without one, where a constant term is an error.
INVOLUTIVE.TermsWithoutConstant := function( p )
  local terms;
  terms := INVOLUTIVE.TermsNP( p );
  if not IsZero( Sum( terms[2]{ Positions( terms[1], [] ) } ) ) then
    INVOLUTIVE.Refuse( "the polynomial ", p, " has a constant term, but the algebra has ",
                       "no one: use FreeAssociativeAlgebraWithOne" );
  fi;
  return terms;
end;

# Whether <magma>, which consists of words in <n> letters, contains the empty word. It is an error if it
# lacks any other word, or has inverses, because its algebra is then not free.
INVOLUTIVE.HasEmptyWord := function( magma, n )
  local generators, letters;
  if HasIsWholeFamily( magma ) and IsWholeFamily( magma )
     and not IsAssocWordWithInverseCollection( magma ) then
    return IsAssocWordWithOneCollection( magma );
  fi;
  generators := GeneratorsOfMagma( magma );
  letters := Set( Filtered( generators, word -> Length( word ) = 1 ),
                  word -> LetterRepAssocWord( word )[1] );
  if letters <> [ 1 .. n ]
     or ForAny( generators, word -> ForAny( ExtRepOfObj( word ), IsNegInt ) ) then
    INVOLUTIVE.Refuse( "the algebra of ", magma, " is no free associative algebra: ",
                       "that has all words in its letters, and no inverses" );
  fi;
  return ForAny( generators, word -> Length( word ) = 0 );
end;

INVOLUTIVE.RequireLetters := function( polys, n )
  local p, strangers;
  for p in polys do
    if INVOLUTIVE.IsVectorOfElements( p ) then
      INVOLUTIVE.RequireLetters( p, n );
      continue;
    elif INVOLUTIVE.IsVectorNP( p ) then
      INVOLUTIVE.RequireLetters( INVOLUTIVE.EntriesNP( p, INVOLUTIVE.RankNP( [ p ] ) ), n );
      continue;
    fi;
    strangers := Difference( Flat( INVOLUTIVE.TermsNP( p )[1] ), [ 1 .. n ] );
    if not IsEmpty( strangers ) then
      INVOLUTIVE.Refuse( "the letter ", strangers[1], " of the polynomial ", p,
                         " is out of range: the algebra has ", n, " generators" );
    fi;
  od;
end;

# Serves as a ring's `checked' (rings.gi) for GBNP's lists. As in GBNP, the coefficients themselves
# determine the field. If they are all integers, they are taken to lie in the field of <one>.
INVOLUTIVE.CheckedAsInGBNP := function( one, coefficients )
  if ForAll( coefficients, IsInt ) then
    return Concatenation( coefficients * one, [ one ] );
  elif IsScalar( coefficients[1] ) and not IsList( coefficients[1] ) then
    return Concatenation( coefficients, [ One( coefficients[1] ) ] );
  fi;
  INVOLUTIVE.Refuse( "the coefficient ", coefficients[1], " lies in no field" );
end;

# Describes the free algebra with one whose letters have these <names>. Results are returned as GBNP's
# lists.
INVOLUTIVE.RingOfWords := function( names, one, ord )
  local n;
  n := Length( names );
  return rec(
    kind := "free",
    names := List( [ 1 .. n ], i -> CopyToStringRep( names[i] ) ),
    numbers := [ 1 .. n ],
    hasOne := true,
    ordering := INVOLUTIVE.WordOrdering( ord, n ),
    relations := [],
    parameters := [],
    split := INVOLUTIVE.TermsNP,
    terms := INVOLUTIVE.AlternatingTermsNP,
    join := { words, coefficients } -> [ List( words, ShallowCopy ), coefficients ],
    checked := coefficients -> INVOLUTIVE.CheckedAsInGBNP( one, coefficients ),
    requireVariables := function( polys ) INVOLUTIVE.RequireLetters( polys, n ); end );
end;

# Describes GAP's free algebra <A>, which need not have a one. Results are returned as GBNP's lists.
INVOLUTIVE.FreeAlgebra := function( A, ord )
  local one, names, hasOne, ring;
  if not INVOLUTIVE.IsAlgebraOfWords( A ) then
    INVOLUTIVE.Refuse( A, " is no free associative algebra" );
  fi;
  one := One( INVOLUTIVE.RequireField( LeftActingDomain( A ) ) );
  names := ElementsFamily( FamilyObj( UnderlyingMagma( A ) ) )!.names;
  hasOne := INVOLUTIVE.HasEmptyWord( UnderlyingMagma( A ), Length( names ) );
  ring := INVOLUTIVE.RingOfWords( names, one, ord );
  if not hasOne then
    ring.hasOne := false;
    ring.split := INVOLUTIVE.TermsWithoutConstant;
    ring.terms := function( p )
      local terms;
      terms := INVOLUTIVE.AlternatingTermsNP( p );
      if terms <> fail and [] in terms then
        return fail;
      fi;
      return terms;
    end;
  fi;
  return ring;
end;

INVOLUTIVE.Element := function( A, words, coefficients )
  local family;
  family := ElementsFamily( FamilyObj( UnderlyingMagma( A ) ) );
  return ElementOfMagmaRing( ElementsFamily( FamilyObj( A ) ),
    Zero( LeftActingDomain( A ) ), coefficients,
    List( words, word -> AssocWordByLetterRep( family, word ) ) );
end;

# Describes GAP's free algebra <A> so that results are returned as elements of <A>.
INVOLUTIVE.FreeAlgebraOfElements := function( A, ord )
  local ring, checked;
  ring := INVOLUTIVE.FreeAlgebra( A, ord );
  checked := ring.checked;
  ring.checked := coefficients ->
    INVOLUTIVE.RequireIn( LeftActingDomain( A ), checked( coefficients ) );
  ring.join := { words, coefficients } -> INVOLUTIVE.Element( A, words, coefficients );
  return ring;
end;

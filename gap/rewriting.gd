#! @Chapter Free algebras
#! @Section Rewriting systems

#! @Arguments G[, ord[, division]]
#! @Returns a record
#! @Description
#! An involutive complete rewriting system for the finitely presented monoid
#! or group <A>G</A>: every word has exactly one path to its normal form. A
#! group is read as the monoid `Range( IsomorphismFpMonoid( <A>G</A> ) )`.
#! The component `rules` lists pairs of words in that monoid's free monoid,
#! `div` and `mvars` are as in a division record, `source` is <A>G</A> and
#! `ordering` is <A>ord</A>.
#!
#! <A>ord</A> is a name, or a `ShortLexOrdering` (the default) or
#! `BasicWreathProductOrdering` of the free monoid. <A>division</A> is that of
#! the option `division`, or else `"Left"`; the overlap divisions are allowed.
#! @BeginExampleSession
#! gap> F := FreeMonoid( "a", "b" );; a := F.1;; b := F.2;;
#! gap> S3 := F / [ [ a^2, One( F ) ], [ b^2, One( F ) ], [ b*a*b, a*b*a ] ];;
#! gap> rws := InvolutiveRewritingSystem( S3 );;
#! gap> Length( rws.rules );
#! 7
#! gap> rws.rules[1];
#! [ a^2, <identity ...> ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveRewritingSystem" );

#! @Arguments rws, words
#! @Returns a list of words
#! @Description
#! The normal forms of <A>words</A>, which are words of the free monoid or
#! elements of the system's source. By a truncated system, equal elements may
#! reduce to different words, so that draws a warning.
#! @BeginExampleSession
#! gap> InvolutiveReducedWords( rws, [ ( a*b )^3, b*a*b*a ] );
#! [ <identity ...>, a*b ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveReducedWords" );
